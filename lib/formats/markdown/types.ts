import type * as Mdast from "mdast";
import type { Info, State } from "mdast-util-to-markdown";
import type { Extensions } from "../../options/presets.ts";
import type { FootnoteDefinition, Node, NodeMap, Parent } from "../../tree/nodes.ts";
import type { Span } from "./foreign/span.ts";

/** The text that a tree was parsed from, and where it has another dialect's syntax. */
export interface Typed {
  source: string;
  foreign: Span[];
}

/** What the handlers know of the document. */
export interface Context {
  switches: Extensions;
  notes: Map<string, FootnoteDefinition>;
  /** The handlers of `mdast-util-to-markdown` and its GFM extension. */
  stock: Record<string, Handle>;
}

/** A handler of `mdast-util-to-markdown`, for our nodes. `peek` gives its first character. */
export type Handle<Type = Node> =
  & ((node: Type, parent: Parent | undefined, state: State, info: Info) => string)
  & { peek?: Handle<Type> };

export type Handles = { [Type in keyof NodeMap]?: Handle<NodeMap[Type]> };

/** A node whose value is Markdown already. If that ends in a list, `bullet` is the list's. */
export function verbatim(value: string, bullet?: string): Node {
  return { type: "verbatim", value, bullet } as unknown as Node;
}

export function blocksIn(parent: Parent, state: State, info: Info): string {
  return state.containerFlow(parent as Mdast.Root, info);
}

/** A node's children between two marks. */
export function between(
  before: string,
  parent: Parent,
  after: string,
  state: State,
  info: Info,
): string {
  const inside = state.containerPhrasing(parent as Mdast.Paragraph, { ...info, before, after });
  return before + inside + after;
}
