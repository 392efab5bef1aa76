/**
 * Handlers that copy from the source. An author's escapes are all that the text needs, and only the
 * source tells `"` from `\"` and `&quot;`, which smart punctuation treats differently.
 */
import type { Link, Literal, Node, Parent } from "../../tree/nodes.ts";
import { find } from "../../tree/walk.ts";
import { spanOf, touching } from "./foreign/span.ts";
import { between, type Handle, type Typed } from "./types.ts";

type Table = Record<string, Handle>;

const COPIED = ["definition", "image", "imageReference", "inlineMath", "titleBlock"];

/** The inline nodes whose marks are written anew, unless they are part of another dialect's syntax. */
const MARKED = ["delete", "emphasis", "inlineCode", "link", "linkReference", "strong"];

export function asTyped(input: Typed, own: Table, unknown: Set<string>, emphasis: string): Table {
  const { source, foreign } = input;
  const startOf = (node: Node): number => spanOf(node).start;
  const endOf = (node: Node): number => spanOf(node).end;
  const isForeign = (start: number): boolean =>
    touching(foreign, { start, end: start + 1 }).length > 0;
  /** Later lines lose the indent and quote marks of the blocks around them. */
  const slice = (start: number, end: number): string =>
    source.slice(start, end).replace(/(?<![ \t])[ \t]*\n[ \t>]*/g, "\n");
  const typed = (node: Node): string => slice(startOf(node), endOf(node));

  const text: Handle<Literal<"text">> = (node, parent) => {
    const written = typed(node);
    const id = parent?.type === "heading" && parent.properties?.id;
    const count = (value: string): number => value.split("{#").length;
    // The position of a heading's last text still takes in its `{#id}`.
    const holdsId = id && count(written) > count(node.value);
    return holdsId ? written.slice(0, written.lastIndexOf("{#")).trimEnd() : written;
  };

  const link: Handle<Link> = (node, _, state, info) => {
    const last = node.children.at(-1);
    const isOwnLabel = "referenceType" in node && node.referenceType !== "full";
    if (isOwnLabel || source[startOf(node)] !== "[" || !last?.position) return typed(node);
    return between("[", node, slice(endOf(last), endOf(node)), state, info);
  };

  /** Next to a letter or to another mark, `*` and `_` are not the same, so the typed one stays. */
  const marked = (mark: string): Handle<Parent> => (node, _, state, info) => {
    const [start, end] = [startOf(node), endOf(node)];
    const outside = (source[start - 1] ?? "") + (source[end] ?? "");
    const inside = source.slice(start + mark.length, end - mark.length);
    const isBound = /[\p{L}\p{N}*_]/u.test(outside) || /^[*_]|[*_]$/.test(inside);
    const chosen = isBound ? source[start].repeat(mark.length) : mark;
    return between(chosen, node, chosen, state, info);
  };

  const handlers = {
    ...Object.fromEntries([...COPIED, ...unknown].map((type) => [type, typed])),
    text,
    link,
    linkReference: link,
    emphasis: marked(emphasis),
    strong: marked("**"),
    // Elsewhere, one tilde makes a subscript.
    delete(node: Parent, _, state, info) {
      const mark = source.startsWith("~~", startOf(node)) ? "~~" : "~";
      return between(mark, node, mark, state, info);
    },
    inlineCode: own.inlineCode,
    // A formula in brackets or in a fence does not get dollars.
    math: (node, ...rest) => source[startOf(node)] === "$" ? own.math(node, ...rest) : typed(node),
    // With the bullet of a list that was kept above it, the two would be one.
    list(node, parent, state, info) {
      const above = parent?.children[state.indexStack.at(-1)! - 1];
      if (above && "bullet" in above) state.bulletLastUsed = above.bullet as string | undefined;
      return own.list(node, parent, state, info);
    },
    // Not every dialect breaks a line at a backslash.
    break: (node, ...rest) =>
      own.break(node, ...rest).replace("\\", source[startOf(node)] === "\\" ? "\\" : "  "),
    // Links that are found after parsing leave the text around them without a position.
    paragraph: (node, ...rest) =>
      find(node, (inner) => !inner.position) ? typed(node) : own.paragraph(node, ...rest),
  } as Table;

  return Object.fromEntries(
    Object.entries(handlers).map(([type, handle]) => {
      const either: Handle = (node, ...rest) => {
        if (!node.position) return own[type](node, ...rest);
        const isCut = MARKED.includes(type) && [startOf(node), endOf(node) - 1].some(isForeign);
        return isCut ? typed(node) : handle(node, ...rest);
      };
      either.peek = (node, ...rest) =>
        node.position ? source[startOf(node)] : (own[type].peek ?? own[type])(node, ...rest);
      return [type, either];
    }),
  );
}
