/** Tables that fit the line, and run over pages with their head repeated. */
import type { Node, Table, TableRow } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { HandlerTable } from "../walker.ts";
import { type LatexScope, type State, waitingNotes } from "./state.ts";

/** About the characters that a line holds, and that the gap between two columns takes. */
const LINE = 76;
const GAP = 3;

const ALIGN = { left: "raggedright", center: "centering", right: "raggedleft" };

/** The characters that a column needs for its longest word, and would like for its longest cell. */
function measure(cells: Node[]): { least: number; most: number } {
  let [least, most] = [2, 2];
  for (const content of cells.map(plainText)) {
    most = Math.max(most, Math.min(content.length + 2, LINE));
    for (const word of content.split(/\s/)) least = Math.max(least, Math.min(word.length + 2, 26));
  }
  return { least, most };
}

/** Each column's share of the line, with its gap. */
function sharesOf(rows: TableRow[]): number[] {
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b + GAP, 0);
  const sizes = rows[0].children.map((_, at) => measure(rows.map((row) => row.children[at])));
  const [least, most] = [sum(sizes.map((s) => s.least)), sum(sizes.map((s) => s.most))];
  const growth = Math.min(1, Math.max(0, LINE - least) / (most - least || 1));
  const widths = sizes.map((size) => size.least + (size.most - size.least) * growth);
  return widths.map((width) => (width + GAP) / Math.max(LINE, sum(widths)));
}

/** Where to cut a table whose words do not fit side by side. Each part goes below the last. */
function bandsOf(rows: TableRow[]): [from: number, to: number][] {
  const bands: [number, number][] = [];
  let room = 0;
  rows[0]?.children.forEach((_, at) => {
    const width = measure(rows.map((row) => row.children[at])).least + GAP;
    if (width > room) {
      bands.push([at, at]);
      // `measure` leaves some slack in each column, which a tight table can give up.
      room = LINE * 1.15;
    }
    room -= width;
    bands.at(-1)![1]++;
  });
  return bands;
}

function band(rows: TableRow[], align: Table["align"], scope: LatexScope): string {
  const columns = sharesOf(rows).map((share, at) =>
    `>{\\${ALIGN[align?.[at] ?? "left"]}}p{\\dimexpr${share.toFixed(3)}\\linewidth-2\\tabcolsep}`
  );
  // A longtable must be free to end a page.
  const name = scope.state.inNote ? "tabular" : "longtable";
  const lines = [`\\begin{${name}}{${columns.join("")}}`, "\\toprule"];
  rows.forEach((row, at) => {
    lines.push(scope.write(row));
    if (row.section === (rows[at + 1] ?? row).section) return;
    lines.push(row.section === "head" && name === "longtable" ? "\\midrule\\endhead" : "\\midrule");
  });
  return [...lines, "\\bottomrule", `\\end{${name}}`].join("\n");
}

export const TABLES = {
  table(node, scope) {
    const rows = node.children as TableRow[];
    const bands: string[] = [];
    for (const [from, to] of bandsOf(rows)) {
      const cut = <T>(all: T[]): T[] => all.slice(from, to);
      const part = rows.map((row) => ({ ...row, children: cut(row.children) }));
      bands.push(band(part, cut(node.align ?? []), scope));
    }
    return bands.join("\n\n") + waitingNotes(scope);
  },
  tableCell: (node, scope) =>
    node.header ? `\\textbf{${scope.children(node)}}` : scope.children(node),
  // `\relax` keeps the row above from taking a `*` as its own.
  tableRow: (node, scope) =>
    `\\relax ${node.children.map(scope.write).join(" & ")} \\tabularnewline`,
} satisfies Partial<HandlerTable<State>>;
