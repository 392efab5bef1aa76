/** Each further `|` right after a cell's own widens the cell by a column. */
import type { CompileContext, Extension } from "mdast-util-from-markdown";
import type { Token } from "micromark-util-types";
import { spanOfCell } from "../../../transforms/tables.ts";
import type { Node, Parent } from "../../../tree/nodes.ts";

/** A cell's token starts at the `|` before it. That of a row's last cell has the closing one too. */
const NO_CELL = /^\|(?:\|[ \t]*)?$/;

export function widen(cell: Node): void {
  cell.properties = { ...cell.properties, colspan: String(spanOfCell(cell) + 1) };
}

function exitCell(this: CompileContext, token: Token): void {
  this.exit(token);
  const cells = (this.stack.at(-1) as Parent).children;
  if (cells.length < 2 || !NO_CELL.test(this.sliceSerialize(token))) return;
  const { position } = cells.pop()!;
  widen(cells.at(-1)!);
  cells.at(-1)!.position!.end = position!.end;
}

export const columnSpans: Extension = { exit: { tableData: exitCell, tableHeader: exitCell } };
