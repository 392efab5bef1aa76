import stringWidth from "string-width";
import type { Table, TableRow } from "../../tree/nodes.ts";
import { oneLine } from "../line_markup.ts";
import type { Scope } from "../walker.ts";
import { fenced } from "./escape.ts";
import type { State } from "./inlines.ts";

/** A longer cell sticks out, so that it does not widen all the other rows. */
const WIDEST_COLUMN = 40;

/** No cell has a line end, so one can part the cells of a row until the widths are known. */
export function tableRow(row: TableRow, scope: Scope<State>): string {
  return row.children.map((cell) => oneLine(scope.write(cell))).join("\n");
}

/** Slack has no tables. Columns line up only in a block of code. */
export function table(node: Table, scope: Scope<State>): string {
  const inside = scope.with({ inFence: true });
  const rows = node.children.map((row) => inside.write(row).split("\n"));
  const widths: number[] = [];
  for (const cells of rows) {
    cells.forEach((cell, column) => {
      widths[column] = Math.min(WIDEST_COLUMN, Math.max(widths[column] ?? 1, stringWidth(cell)));
    });
  }
  const pad = (cell: string, column: number): string => {
    const room = Math.max(0, widths[column] - stringWidth(cell));
    const align = node.align?.[column];
    const before = align === "right" ? room : align === "center" ? room >> 1 : 0;
    return " ".repeat(before) + cell + " ".repeat(room - before);
  };
  const lines = rows.map((cells) => cells.map(pad).join(" | ").trimEnd());
  if ((node.children[0] as TableRow | undefined)?.section === "head") {
    lines.splice(1, 0, widths.map((width) => "-".repeat(width)).join("-+-"));
  }
  return fenced(lines.join("\n"));
}
