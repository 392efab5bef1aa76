/** Builds a table that starts with a rule: one without a header, or a block table. */
import type * as Mdast from "mdast";
import type { CompileContext, Extension } from "mdast-util-from-markdown";
import type {} from "mdast-util-gfm";
import type { Token } from "micromark-util-types";
import { spanOf } from "../../../syntax/cut_lines.ts";
import { spanOfCell } from "../../../transforms/tables.ts";
import type { Node, Parent, Table, TableRow } from "../../../tree/nodes.ts";
import { blocksOfCell, type Slice } from "./cell_blocks.ts";
import { widen } from "./spans.ts";
import { CELL, LINE, ruleOf, SPAN, TABLE, type TableToken } from "./tokenize.ts";

/** The text of each line and cell, as written. */
const written = new WeakMap<object, string>();

/** The lines between two rules, and the rule below them. */
interface Band {
  rows: TableRow[];
  rule?: string;
}

function opener(type: string): (this: CompileContext, token: Token) => void {
  return function (token) {
    const node = { type, children: [] };
    if (type === "table") this.data.inTable = true;
    else written.set(node, this.sliceSerialize(token));
    this.enter(node as Mdast.Nodes, token);
  };
}

function exitCell(this: CompileContext, token: Token): void {
  this.exit(token);
}

function exitSpan(this: CompileContext): void {
  const cells = (this.stack.at(-1) as Parent).children;
  if (cells.length > 0) widen(cells.at(-1)!);
}

function exitLine(this: CompileContext, token: Token): void {
  const cells = (this.stack.at(-1) as Parent).children;
  const last = cells.at(-1);
  // Space after the closing pipe is no cell.
  if (last && last.position!.end.offset === token.end.offset && !written.get(last)!.trim()) {
    cells.pop();
  }
  this.exit(token);
}

function exitTable(this: CompileContext, token: Token): void {
  const table = this.stack.at(-1) as Table;
  const [top, ...lines] = table.children as TableRow[];
  const topRule = written.get(top)!;
  const bands = bandsOf(lines);
  const isBlockTable = topRule.includes("+") ||
    (topRule.startsWith("|") && bands.slice(0, -1).some(({ rule }) => ruleOf(rule!) === "-"));
  const hasHead = isBlockTable && bands.length > 1 && bands[0].rows.length === 1;
  const read = (slices: Slice[]): Node[] =>
    blocksOfCell(slices, (token as TableToken).parser, this);

  let inFoot = false;
  table.children = bands.flatMap(({ rows, rule }, index) => {
    const section = hasHead && index === 0 ? "head" : inFoot ? "foot" : "body";
    inFoot ||= section === "body" && ruleOf(rule ?? "") === "=";
    const own = isBlockTable && section === "body" ? [joinLines(rows, read)] : rows;
    return own.map((row): Node => ({ ...row, section }));
  });
  const align = alignmentOf(hasHead ? bands[0].rule! : topRule);
  for (const row of table.children as TableRow[]) {
    const width = row.children.reduce((sum, cell) => sum + spanOfCell(cell), 0);
    while (align.length < width) align.push(null);
  }
  table.align = align;
  this.data.inTable = undefined;
  this.exit(token);
}

function bandsOf(lines: TableRow[]): Band[] {
  const bands: Band[] = [{ rows: [] }];
  for (const line of lines) {
    if (ruleOf(written.get(line)!)) {
      // Of two rules in a row, the footer's counts.
      const band = bands.at(-1)!.rows.length ? bands.at(-1)! : bands.at(-2)!;
      if (ruleOf(band.rule ?? "") !== "=") band.rule = written.get(line);
      if (band === bands.at(-1)) bands.push({ rows: [] });
    } else bands.at(-1)!.rows.push(line);
  }
  return bands.filter(({ rows }) => rows.length > 0);
}

/** One row out of many lines. The first line that reaches a column gives its cell's span. */
function joinLines(lines: TableRow[], read: (slices: Slice[]) => Node[]): TableRow {
  const columns: Node[][] = [];
  for (const line of lines) line.children.forEach((cell, at) => (columns[at] ??= []).push(cell));
  const children = columns.map((cells) => {
    const slices = cells.map((cell) => ({ text: written.get(cell)!, start: cell.position!.start }));
    return { ...cells[0], ...spanOf(cells), children: read(slices) } as Node;
  });
  return { ...lines[0], ...spanOf(lines), children };
}

function alignmentOf(rule: string): Mdast.AlignType[] {
  return rule.split(/[|+]/).map((part) => part.trim()).filter(Boolean).map((part) => {
    if (part.endsWith(":")) return part.startsWith(":") ? "center" : "right";
    return part.startsWith(":") ? "left" : null;
  });
}

export const ruledTables: Extension = {
  enter: { [TABLE]: opener("table"), [LINE]: opener("tableRow"), [CELL]: opener("tableCell") },
  exit: { [TABLE]: exitTable, [LINE]: exitLine, [CELL]: exitCell, [SPAN]: exitSpan },
};
