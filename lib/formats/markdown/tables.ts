/** Tables with footers. Cells and rows go through their handlers, which the stock table skips. */
import type * as Mdast from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import type { Node, Parent, TableRow } from "../../tree/nodes.ts";
import { type Context, type Handle, type Handles, verbatim } from "./types.ts";

/** Past this, lined-up columns wrap in an editor, and one long cell would pad every row. */
const LONGEST_PADDED_CELL = 120;

const unpadded = gfmToMarkdown({ tablePipeAlign: false }).extensions!
  .find(({ handlers }) => handlers?.table)!.handlers!.table as Handle;

export function tableHandlers({ stock, switches }: Context): Handles {
  const lines = new Map<Node, string>();
  const rowOf = (cells: string[]): { type: string; children: object[] } => ({
    type: "tableRow",
    children: cells.map((cell) => ({ type: "tableCell", children: [verbatim(cell)] })),
  });
  return {
    table(node, parent, state, info) {
      const write = (child: Node, above: Parent): string =>
        state.handle(child, above as Mdast.Parents, state, info);
      const rows = node.children as TableRow[];
      const cells = rows.map((row) => row.children.map((cell) => write(cell, row)));
      const foot = switches.tableFooters ? rows.findIndex((row) => row.section === "foot") : -1;
      if (foot > 0) cells.splice(foot, 0, cells[0].map(() => "==="));
      const table = { ...node, children: cells.map(rowOf) } as Node;
      const isWide = cells.flat().some((cell) => cell.length > LONGEST_PADDED_CELL);
      const [head, rule, ...body] = (isWide ? unpadded : stock.table)(table, parent, state, info)
        .split("\n");
      return rows.flatMap((row, index) => {
        const above = index > 0 && index === foot ? [body.shift()] : [];
        lines.set(row, index ? body.shift()! : head);
        return [...above, write(row, node), ...index ? [] : [rule]];
      }).join("\n");
    },
    tableRow: (node, ...rest) => lines.get(node) ?? stock.tableRow(node, ...rest),
  };
}
