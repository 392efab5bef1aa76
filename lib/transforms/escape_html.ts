/** Raw HTML where there is no HTML parser, and the way to bring one. */
import type { Spend } from "../limits/budget.ts";
import type { Options, Plugin } from "../options/options.ts";
import { holdsBlocks } from "../tree/blocks.ts";
import type { FootnoteList, Literal, Root } from "../tree/nodes.ts";
import { type Placed, replaceAll } from "./inventory.ts";
import type { Report } from "./removal.ts";

/** The limits that an HTML parser is held to. */
export interface Bounds {
  depth: number;
  /** Pays for output that the source does not hold. */
  grow: Spend;
  /** Pays for nodes that the parsed tree does not hold. */
  add: Spend;
  work: Spend;
}

/**
 * Does with the `html` nodes what the `html` option asks. If markup is left, it returns the step
 * that makes elements of it, in the document and in its notes.
 */
export type RawHtmlReader = (
  found: Placed<Literal<"html">>[],
  options: Options,
  report?: Report,
) => ((tree: Root, footnotes: FootnoteList | undefined, bounds: Bounds) => void) | undefined;

/** What `rawHtml()` makes. */
export interface RawHtmlPlugin extends Plugin {
  readRawHtml: RawHtmlReader;
}

export function readerIn({ plugins = [] }: Options): RawHtmlReader | undefined {
  return plugins.find((plugin): plugin is RawHtmlPlugin => "readRawHtml" in Object(plugin))
    ?.readRawHtml;
}

/** Shows the tags as text, unless they are to be skipped. */
export const escapeRawHtml: RawHtmlReader = (found, { html }) => {
  replaceAll(found, (node, parent) => {
    if (html === "skip") return [];
    if (!holdsBlocks(parent)) return [node];
    return [{ type: "paragraph", children: [node], position: node.position }];
  });
  return undefined;
};
