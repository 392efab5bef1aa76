import type { Node, Parent, Table } from "../tree/nodes.ts";
import type { Bounds } from "./escape_html.ts";
import type { Witness } from "./removal.ts";

/** About the characters of HTML that an empty, aligned cell takes. */
const CELL_LENGTH = 20;

/** Gives each row its section and cells for all columns (GFM 4.10), and each cell its facts. */
export function describeTable(
  table: Table,
  { grow, add }: Pick<Bounds, "grow" | "add">,
  witness?: Witness,
): void {
  table.children.forEach((row, index) => {
    if (row.type !== "tableRow") return;
    row.section ??= index === 0 ? "head" : "body";
    const columns = table.align ?? row.children.map(() => null);
    const line = row.position?.start.line;
    const cells: Node[] = [];
    for (let column = 0; column < columns.length;) {
      const given: Node | undefined = row.children[cells.length];
      if (!given) {
        grow(CELL_LENGTH, line);
        add(1, line);
      }
      const cell = given ?? { type: "tableCell", children: [] as Node[] } as Node;
      cells.push(Object.assign(cell, { align: columns[column], header: row.section === "head" }));
      // Without `align` the table's width is unknown, and each row keeps its cells.
      const span = table.align ? Math.min(spanOfCell(cell), columns.length - column) : 1;
      if (table.align && span < spanOfCell(cell)) cell.properties!.colspan = String(span);
      column += span;
    }
    if (row.children.slice(cells.length).some((cell) => (cell as Parent).children?.length)) {
      witness?.cell(row);
    }
    row.children = cells;
  });
}

/** How many columns a cell takes. */
export function spanOfCell(cell: Node): number {
  return Math.max(1, parseInt(cell.properties?.colspan ?? "") || 1);
}
