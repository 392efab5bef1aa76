import { isLoose } from "../../transforms/lists.ts";
import type { Code, Heading, List, NodeMap, Parent, Table, TableRow } from "../../tree/nodes.ts";
import { ordinalOf } from "../ordinals.ts";
import type { HandlerTable } from "../walker.ts";
import { paint } from "./color.ts";
import { oneLine, printable } from "./controls.ts";
import { fill, inset, join, type Layout, type LayoutScope } from "./layout.ts";
import { drawTable } from "./table.ts";
import { expandTabs, widest } from "./wrap.ts";

export const INDENT = "    ";

/** Writes a node's blocks behind a margin, with blank lines between them. */
export function nested(node: Parent, scope: LayoutScope, first: string, later?: string): string {
  return inset(scope.with({ tight: false }), (inner) => inner.children(node), first, later);
}

/** Code is not wrapped, so that it can be copied. */
export function verbatim({ type, value }: Code | NodeMap["math"], scope: LayoutScope): string {
  return indented(
    printable(value).split("\n").map((line) => paint(line, scope.state.escapes[type])),
  );
}

export function indented(lines: string[]): string {
  return lines.map((line) => line && INDENT + expandTabs(line)).join("\n");
}

function heading(node: Heading, scope: LayoutScope): string {
  const { headingMarks: [prefix, suffix], escapes } = scope.state;
  // The suffix's spaces must not end a line. Users' text has no NUL.
  const title = paint(scope.children(node), escapes.heading) + suffix.replaceAll(" ", "\0");
  const reserved = suffix.split(" ").length - 1;
  const write = (inner: LayoutScope): string =>
    fill(title, inner.with({ width: inner.state.width - reserved }));
  return inset(scope, write, prefix).replaceAll("\0", " ");
}

/** Each section is indented under its heading. */
function sections(root: Parent, scope: LayoutScope): string {
  const open: number[] = [];
  const parts = root.children.map((node) => {
    if (node.type === "footnoteList") open.length = 0;
    while (node.type === "heading" && open.at(-1)! >= node.depth) open.pop();
    const part = inset(scope, (inner) => inner.write(node), INDENT.repeat(open.length));
    if (node.type === "heading") open.push(node.depth);
    return part;
  });
  return join(parts, true, scope);
}

function list(node: List, scope: LayoutScope): string {
  const tight = !isLoose(node);
  const ordinals = node.children.map((_, index) => ordinalOf(node, index));
  const digits = widest(ordinals);
  return node.children.map((item, index) => {
    const marker = node.ordered ? `${ordinals[index].padStart(digits)}. ` : "- ";
    return scope.with({ marker, tight }).write(item);
  }).join(tight ? "\n" : "\n\n");
}

function table(node: Table, scope: LayoutScope): string {
  const rows = (node.children as TableRow[]).map((row) => ({
    section: row.section,
    cells: row.children.map((cell, at) => ({
      value: scope.write(cell),
      align: node.align?.[at] ?? null,
    })),
  }));
  return rows.length ? drawTable(rows, scope.state.width).map(scope.state.guard).join("\n") : "";
}

/** An alert's title, and then its blocks. */
export function alertBody(node: NodeMap["alert"], scope: LayoutScope): string {
  const label = fill(paint(`${oneLine(node.label)}:`, scope.state.escapes.alert), scope);
  return [label, scope.with({ tight: false }).children(node)].filter(Boolean).join("\n");
}

export const BLOCKS = {
  alert: (node, scope) => inset(scope, (inner) => alertBody(node, inner), "> ", "> "),
  blockquote: (node, scope) => nested(node, scope, "> ", "> "),
  code: verbatim,
  defList: ({ children }, scope) =>
    children.map((child, index) => {
      const gap = children[index - 1]?.type === "defListDescription" ? "\n" : "";
      return gap + scope.write(child);
    }).join("\n"),
  defListDescription: (node, scope) => nested(node, scope, INDENT),
  defListTerm: (node, scope) =>
    fill(paint(scope.children(node), scope.state.escapes.defListTerm), scope),
  footnoteDefinition: (node, scope) => nested(node, scope, `[${node.number}] `),
  footnoteList: (node, scope) => scope.children(node),
  heading,
  list,
  listItem(node, scope): string {
    const box = typeof node.checked !== "boolean" ? "" : node.checked ? "[x] " : "[ ] ";
    return inset(scope, (inner) => inner.children(node), scope.state.marker + box);
  },
  math: verbatim,
  paragraph: (node, scope) => fill(scope.children(node), scope),
  root: sections,
  table,
  tableCell: (node, scope) =>
    paint(scope.children(node), node.header ? scope.state.escapes.tableCell : ""),
  tableRow: (node, scope) => node.children.map(scope.write).join(" | "),
  thematicBreak: (_, { state }) => "-".repeat(state.width),
  titleBlock({ title = "", authors, date = "" }, scope): string {
    const styled = paint(oneLine(title), scope.state.escapes.titleBlock);
    const lines = [styled, oneLine(authors.join(", ")), oneLine(date)];
    return fill(lines.filter(Boolean).join("\n"), scope);
  },
} satisfies Partial<HandlerTable<Layout>>;
