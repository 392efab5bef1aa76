import type { Alert, Heading, List, Node, Parent, TableCell } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import { boldLine, checkbox, titleAsBlocks } from "../line_markup.ts";
import { ordinalOf } from "../ordinals.ts";
import type { HandlerTable, Scope } from "../walker.ts";
import { anchorName, breakTags } from "./escape.ts";
import type { State } from "./inlines.ts";

/** A line break that ends no item, heading or cell, as a line end would. */
const BREAK = " \\\\ ";

/** By colour: Confluence's `note` is yellow, and its `warning` red. */
const PANELS: Record<Alert["kind"], string> = {
  note: "info",
  tip: "tip",
  important: "info",
  warning: "note",
  caution: "warning",
};

function line(node: Parent, scope: Scope<State>): string {
  return scope.children(node).replaceAll("\n", BREAK);
}

function blocks(children: Node[], scope: Scope<State>): string {
  return scope.children({ type: "root", children });
}

function anchor(id: string | undefined): string {
  return id ? `{anchor:${anchorName(id)}}` : "";
}

/** A macro cannot hold itself, since its two tags are the same. The inner one is left out. */
function macro(name: string, children: Node[], scope: Scope<State>, parameters = ""): string {
  const { macros } = scope.state;
  if (macros.includes(name)) return blocks(children, scope);
  const body = blocks(children, scope.with({ macros: [...macros, name], bullets: "" }));
  return `{${name}${parameters}}\n${body}\n{${name}}`;
}

function alert({ kind, label, children }: Alert, scope: Scope<State>): string {
  const name = PANELS[kind];
  // A parameter has no escapes, so any but a plain title goes in the body.
  return /^[\p{L}\p{M}\p{N} ]+$/u.test(label) && !scope.state.macros.includes(name)
    ? macro(name, children, scope, `:title=${label}`)
    : macro(name, [boldLine([text(label)]), ...children], scope);
}

function code(
  { value, lang }: { value: string; lang?: string | null },
  { state }: Scope<State>,
): string {
  const name = /\{code/i.test(value) && !/\{noformat/i.test(value) ? "noformat" : "code";
  const language = name === "code" && /^[\w+#-]+$/.test(lang ?? "") ? `:language=${lang}` : "";
  return `{${name}${language}}\n${breakTags(value, [...state.macros, name])}\n{${name}}`;
}

function heading(node: Heading, scope: Scope<State>): string {
  if (scope.state.bullets) return anchor(node.id) + scope.write(boldLine(node.children));
  return `h${node.depth}. ${anchor(node.id)}${line(node, scope)}`;
}

/** Confluence counts from 1, so a list that starts any other way has its markers written out. */
function list(node: List, scope: Scope<State>): string {
  const { children, ordered } = node;
  const isCounted = ordered && ordinalOf(node, 0) === "1";
  const bullets = scope.state.bullets + (isCounted ? "#" : "*");
  const inside = scope.with({ bullets });
  return children.map((item, index) => {
    const number = ordered && !isCounted ? `${ordinalOf(node, index)}. ` : "";
    return `${bullets} ${number}${inside.write(item)}`;
  }).join("\n");
}

/** A blank line would end the list, so an item's blocks follow each other closely. */
function itemBody({ children }: Parent, scope: Scope<State>): string {
  const isText = (node?: Node): boolean => node?.type === "paragraph" || node?.type === "heading";
  const body = children.map((child, index) => {
    const written = scope.write(child);
    if (index > 0) return (isText(child) && isText(children[index - 1]) ? BREAK : "\n") + written;
    // Rows and items start a line, and the item's own line may not be empty.
    return /^(?:\||[*#]+ )/.test(written) ? `&nbsp;\n${written}` : written;
  }).join("");
  return body || "&nbsp;";
}

/** An empty cell needs a space, or its two bars would start a header cell. */
function tableCell(node: TableCell, scope: Scope<State>): string {
  return line(node, scope) || " ";
}

export const BLOCKS = {
  alert,
  blockquote: (node, scope) => macro("quote", node.children, scope),
  code,
  defList: (node, scope) => scope.children(node),
  defListDescription: (node, scope) => macro("quote", node.children, scope),
  defListTerm: (node, scope) => scope.write(boldLine(node.children)),
  footnoteDefinition: (node, scope) => anchor(node.properties?.id) + itemBody(node, scope),
  footnoteList: ({ children }, scope) =>
    `----\n\n${list({ type: "list", ordered: true, children }, scope)}`,
  heading,
  list,
  listItem: (node, scope) => checkbox(node) + itemBody(node, scope),
  math: code,
  paragraph: line,
  root: (node, scope) => scope.children(node),
  table: (node, scope) => node.children.map(scope.write).join("\n"),
  tableCell,
  tableRow({ children, section }, scope): string {
    const bar = section === "head" ? "||" : "|";
    return bar + children.map(scope.write).join(bar) + bar;
  },
  thematicBreak: (_, { state }) => state.bullets ? "———" : "----",
  titleBlock: (node, scope) => blocks(titleAsBlocks(node), scope),
} satisfies Partial<HandlerTable<State>>;
