/**
 * Makes hast of a finished tree. It is what the default components draw, and each element remembers
 * its node, so that `fromHast` can turn it back.
 *
 * @module
 */
import type * as Hast from "hast";
import { h as inHtml, s as inSvg } from "hastscript";
import { h, isValidElement, type JSX, type VNode } from "preact";
import { isBlock } from "../../lib/tree/blocks.ts";
import type { Node, Root } from "../../lib/tree/nodes.ts";
import { copyTree, walk } from "../../lib/tree/walk.ts";
import { defaultComponents } from "../default_components.ts";
import { draw } from "../draw.ts";
import type { Override, Overrides, Props } from "../overrides.ts";
import type { Identities } from "../updates/identities.ts";
import type { Origin, Remembering } from "./origins.ts";

export function toHast(original: Root): { root: Hast.Root; origins: Origin[] } {
  const tree = copyTree(original);
  const [nodes, copies] = [original, tree].map(listNodes);
  // A node's key is its place in the list. That of the root, 0, is never set.
  const identities: Identities = new WeakMap(copies.map((node, key) => [node, { key, node }]));
  const components = new Map<string, Override>();
  for (const node of copies) {
    const standIn = standInFor(node);
    if (standIn) components.set(node.type, standIn);
    // Plugins look for the code as one text, not as our highlighter has left it.
    if (node.type === "code" && node.data?.hChildren) {
      delete (node as { children?: Node[] }).children;
    }
  }
  const overrides: Overrides = {
    components,
    identities,
    elements: new Map(),
    classes: new Map(),
    touchText: false,
  };
  const drawn = draw({ type: "root", children: tree.children }, overrides);
  const root: Hast.Root = { type: "root", children: convert(drawn, nodes, false) };

  const origins: Origin[] = [];
  walk(structuredClone(root), (drawn) => {
    const key = (drawn as Remembering).data?.typecaseOrigin;
    if (key !== undefined) origins[key] = { node: nodes[key], drawn: drawn as Hast.ElementContent };
  });
  return { root, origins };
}

function listNodes(tree: Root): Node[] {
  const nodes: Node[] = [];
  walk(tree, (node) => void nodes.push(node));
  return nodes;
}

/** For the nodes that rehype plugins know in another form, and those that have no element. */
function standInFor({ type }: Node): Override | undefined {
  if (type === "math" || type === "inlineMath") return Formula;
  if (type === "comment") return ({ node }) => h("!--", null, (node as { value: string }).value);
  if (type === "fraction" || !(type in defaultComponents)) return Box;
}

/** As remark-math writes it, and rehype-katex reads it. */
function Formula({ node, children: _, ...rest }: Props): JSX.Element {
  const { type, value, display } = node as Node & { value: string; display?: boolean };
  const isInline = type === "inlineMath";
  const classes = `language-math math-${isInline && !display ? "inline" : "display"}`;
  if (isInline) return h("code", { ...rest, class: classes }, value);
  return h("pre", rest, h("code", { class: classes }, value));
}

function Box({ node, ...rest }: Props): JSX.Element {
  return h((node as Node).data?.hName ?? (isBlock(node as Node) ? "div" : "span"), rest);
}

function convert(drawn: unknown, nodes: Node[], isDrawing: boolean): Hast.ElementContent[] {
  if (Array.isArray(drawn)) return drawn.flatMap((part) => convert(part, nodes, isDrawing));
  if (!isValidElement(drawn)) {
    const isShown = typeof drawn === "number" || (typeof drawn === "string" && drawn !== "");
    return isShown ? [{ type: "text", value: String(drawn) }] : [];
  }
  const { type, key, props } = drawn as VNode<Props>;
  const made = typeof type === "string"
    ? [toElement(type, props, nodes, isDrawing || type === "svg")]
    : convert((type as (props: Props) => unknown)(props), nodes, isDrawing);
  // A fragment's key is that of a node with no element, such as text.
  const isOwn = typeof type === "string" || props.node !== undefined;
  if (typeof key === "number" && isOwn) remember(made[0], nodes[key], key);
  return made;
}

function toElement(
  tag: string,
  { children, dangerouslySetInnerHTML: raw, ...props }: Props,
  nodes: Node[],
  isDrawing: boolean,
): Hast.ElementContent {
  if (tag === "!--") return { type: "comment", value: children as string };
  const element = (isDrawing ? inSvg : inHtml)("div");
  for (const [name, value] of Object.entries(props)) {
    // One at a time, since hastscript takes a table with `type` and `value` for a node.
    const one = (isDrawing ? inSvg : inHtml)("input", { [name]: value as string });
    Object.assign(element.properties, one.properties);
  }
  const content = convert((raw as { __html: string })?.__html ?? children, nodes, isDrawing);
  return { ...element, tagName: tag, children: tag === "code" ? joinTexts(content) : content };
}

function joinTexts(nodes: Hast.ElementContent[]): Hast.ElementContent[] {
  if (nodes.length < 2 || !nodes.every((node) => node.type === "text")) return nodes;
  return [{ type: "text", value: nodes.map(({ value }) => value).join("") }];
}

function remember(made: Hast.ElementContent, node: Node, key: number): void {
  (made as Remembering).data = { typecaseOrigin: key };
  if (node.position) {
    // A raw tag knows only its line, but rehype-raw's development build asserts an offset.
    const { start, end } = node.position;
    made.position = { start: { offset: 0, ...start }, end: { offset: 0, ...end } };
  }
  const [code] = node.type === "code" && made.type === "element" ? made.children : [];
  // Where mdast-util-to-hast puts the rest of a fence's line.
  if (code && "meta" in node && node.meta) code.data = { meta: node.meta } as Hast.Data;
}
