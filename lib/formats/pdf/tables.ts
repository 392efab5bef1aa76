/** Tables. A row is a strip for each of its lines, so that a page can end within a tall one. */
import type { Table, TableCell, TableRow } from "../../tree/nodes.ts";
import { sum } from "../sum.ts";
import type { HandlerTable } from "../walker.ts";
import { anchored, block, lowered, stack } from "./boxes.ts";
import {
  fill,
  type Item,
  type Mark,
  type PdfScope,
  space,
  type State,
  type Strip,
  strip,
} from "./items.ts";
import { measure, setLines } from "./lines.ts";
import { restyle, RULE_COLOR } from "./styles.ts";

/** Around a cell's text, as a share of its size. */
const PADDING = 0.55;
const RULE = 0.5;
/** How far text may shrink so that words stay whole. */
const SMALLEST = 0.7;
/** A word longer than this share of the table is broken, rather than squeeze the other columns. */
const LONGEST_WORD = 0.4;

interface Column {
  index: number;
  least: number;
  most: number;
}

const leastOf = (columns: Column[]): number => sum(columns.map(({ least }) => least));

function columnsOf(table: Table, scope: PdfScope): Column[] {
  const { state } = scope;
  const padding = 2 * PADDING * state.look.size;
  const columns: Column[] = [];
  for (const row of table.children as TableRow[]) {
    row.children.forEach((cell, index) => {
      const { least, most } = measure(scope.write(cell), state);
      const column = columns[index] ??= { index, least: padding + state.look.size, most: 0 };
      const needed = Math.max(least, Math.min(most, 3 * state.look.size)) + padding;
      column.least = Math.max(column.least, Math.min(needed, state.width * LONGEST_WORD));
      column.most = Math.max(column.most, column.least, Math.min(most + padding, state.width));
    });
  }
  return columns;
}

/** Columns that cannot stand side by side go on in another table below. */
function bandsOf(columns: Column[], width: number): Column[][] {
  const bands: Column[][] = [[]];
  for (const column of columns) {
    if (leastOf(bands.at(-1)!) + column.least > width + 0.01) bands.push([]);
    bands.at(-1)!.push(column);
  }
  return bands.filter((band) => band.length);
}

/** Each column gets its longest word, and shares the rest by how much more it could use. */
function widthsOf(columns: Column[], width: number): number[] {
  const wanted = sum(columns.map(({ least, most }) => most - least));
  const share = wanted ? Math.min(1, Math.max(0, width - leastOf(columns)) / wanted) : 0;
  return columns.map(({ least, most }) => least + (most - least) * share);
}

function setRow(row: TableRow, scope: PdfScope): Item[] {
  const { look, styles, band, direction } = scope.state;
  if (!band) return scope.write({ type: "table", children: [row] });
  const cells = band.flatMap(({ index }) => row.children[index] ?? []) as TableCell[];
  const widths = band.map(({ width }) => width);
  const padding = PADDING * look.size;
  const isRtl = direction === "rtl";
  const edges = [scope.state.left + (isRtl ? scope.state.width : 0)];
  for (const width of widths) edges.push(edges.at(-1)! + (isRtl ? -width : width));
  const lefts = isRtl ? edges.slice(1) : edges;
  const left = Math.min(...edges);
  const columns = cells.map((cell, index) => {
    const inner = scope.with({ left: lefts[index] + padding, width: widths[index] - 2 * padding });
    return setLines(inner.write(cell), inner.state, cell.align ?? undefined);
  });
  const length = Math.max(...columns.map((lines) => lines.length));
  return Array.from({ length }, (_, index): Strip => {
    const lines = columns.flatMap((lines) => lines[index] ?? []);
    const isLast = index === length - 1;
    const top = index === 0 ? padding * 0.6 : 0;
    const height = top + Math.max(...lines.map((line) => line.height)) +
      (isLast ? padding * 0.6 : 0);
    const back = styles.tableHeader.fill;
    const across = (y: number): Mark => fill(left, y, sum(widths), RULE, RULE_COLOR);
    const marks = [
      ...cells.flatMap(({ header }, at) =>
        header && back ? fill(lefts[at], -RULE, widths[at], height + RULE, back) : []
      ),
      ...edges.map((x) => fill(x - RULE / 2, -RULE, RULE, height + RULE, RULE_COLOR)),
      ...index === 0 ? [across(-RULE)] : [],
      ...isLast ? [across(height - RULE)] : [],
      ...lines.flatMap((line) => lowered(line.marks, top)),
    ];
    return { ...strip(height, marks), keep: !isLast };
  });
}

function setBand(table: Table, band: Column[], scope: PdfScope): Strip[] {
  const widths = widthsOf(band, scope.state.width);
  const header: Strip[] = [];
  return (table.children as TableRow[]).flatMap((row): Strip[] => {
    const own = scope.with({ band: band.map(({ index }, at) => ({ index, width: widths[at] })) });
    const strips = stack(own.write(row), own.state);
    if (row.section !== "head") return strips.map((one) => ({ ...one, header }));
    strips.forEach((one) => header.push(one));
    return strips.map((one) => ({ ...one, keep: table.children.length > 1 }));
  });
}

function setTable(table: Table, scope: PdfScope): Strip[] {
  const { look, width } = scope.state;
  let columns = columnsOf(table, scope);
  if (leastOf(columns) > width) {
    const scale = Math.max(SMALLEST, width / leastOf(columns) * 0.98);
    scope = scope.with({ look: { ...look, size: look.size * scale } });
    columns = columnsOf(table, scope).map((column, at) => ({
      ...column,
      least: Math.min(column.least, columns[at].least * scale),
    }));
  }
  return bandsOf(columns, width).flatMap((band) => [...setBand(table, band, scope), space(8)]);
}

export const TABLES = {
  table: (node, scope) =>
    anchored(
      block(scope, scope.state.styles.table, (inner) => setTable(node, inner)),
      node.properties?.id,
    ),
  tableRow: setRow,
  tableCell(node, scope) {
    const { look, styles } = scope.state;
    return scope.with({ look: node.header ? restyle(look, styles.tableHeader) : look }).children(
      node,
    );
  },
} satisfies Partial<HandlerTable<State, Item[]>>;
