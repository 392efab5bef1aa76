import { childrenOf, type Element, make, onLines } from "../elements.ts";
import { cellsOf, runOf } from "./blocks.ts";
import type { Context } from "./context.ts";
import { entriesIn, spell, titleOf } from "./inlines.ts";

/** A `<texttable>` has one row of headers, which are plain text, and no spans and no footer. */
export function tableOf(table: Element, context: Context): Element[] {
  const { anchor, align } = table.attributes;
  const { title, entries } = titleOf(table, context);
  const result = make("texttable", { anchor, title, align });
  const rows = cellsOf(table).map((cells) =>
    cells.flatMap((cell) => [
      cell,
      ...Array.from({ length: Number(cell.attributes.colspan ?? 1) - 1 }, () => make("td")),
    ])
  );
  const head = childrenOf(table, "thead").length ? rows.shift()! : [];
  const width = rows.reduce((most, { length }) => Math.max(most, length), head.length);
  const filled = (cells: Element[]): Element[] =>
    Array.from({ length: width }, (_, column) => cells[column] ?? make("td"));
  const columns = filled(head).map((cell, column) => {
    const { align } = (head[column] ?? rows[0]?.[column] ?? cell).attributes;
    return make("ttcol", { align }, [spell(runOf(cell, result, context), context).trim()]);
  });
  const cells = rows.flatMap(filled).map((cell) => make("c", {}, runOf(cell, result, context)));
  result.children = onLines([...columns, ...cells]);
  return [...entries, ...head.flatMap(entriesIn), result];
}
