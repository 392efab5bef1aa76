import { normalizeUri } from "micromark-util-sanitize-uri";
import type { Image, Link } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { copyTree, rewrite, text } from "../../tree/walk.ts";
import type { HandlerTable } from "../walker.ts";
import { paint, type Styles } from "./color.ts";
import { oneLine } from "./controls.ts";
import type { Layout, LayoutScope } from "./layout.ts";

/** Shows an element by its colour if it has one, or else between marks. */
function styled(type: keyof Styles, value: string, mark: string, scope: LayoutScope): string {
  const escape = scope.state.escapes[type];
  return escape || !value ? paint(value, escape) : mark + value + mark;
}

function target(node: Link | Image, label: string, scope: LayoutScope): string {
  const url = oneLine(node.url);
  const words = plainText(node);
  const isBare = node.type === "link" &&
    ["", "mailto:", "http://"].some((scheme) => normalizeUri(url) === normalizeUri(scheme + words));
  // A place in the same document has no address in a terminal.
  const parts = isBare || (node.type === "link" && url.startsWith("#"))
    ? [label]
    : [label.trim() && `[${label.trim()}]`, url];
  if (node.title) parts.push(`(${oneLine(node.title)})`);
  return paint(parts.filter(Boolean).join(" "), scope.state.escapes[node.type]);
}

export const INLINES = {
  break: () => "\n",
  delete: (node, scope) => styled("delete", scope.children(node), "~~", scope),
  emphasis: (node, scope) => styled("emphasis", scope.children(node), "*", scope),
  footnoteReference: ({ number }, { state }) =>
    paint(`[${number}]`, state.escapes.footnoteReference),
  fraction: ({ value }) => oneLine(value),
  image: (node, scope) => target(node, oneLine(node.alt ?? ""), scope),
  inlineCode: ({ value }, scope) => styled("inlineCode", oneLine(value), "`", scope),
  inlineMath: ({ value }, scope) => styled("inlineMath", oneLine(value), "$", scope),
  link(node, scope): string {
    // A badge says what its alt text says. Of its two addresses, the link's is the one to follow.
    const words = copyTree(node);
    rewrite(words, (child) => child.type === "image" ? [text(child.alt ?? "")] : undefined);
    return target(node, scope.children(words), scope);
  },
  strong: (node, scope) => styled("strong", scope.children(node), "**", scope),
  subscript: (node, scope) => `_(${scope.children(node)})`,
  superscript: (node, scope) => `^(${scope.children(node)})`,
  text: ({ value }) => oneLine(value),
} satisfies Partial<HandlerTable<Layout>>;
