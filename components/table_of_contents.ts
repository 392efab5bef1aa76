import { h } from "preact";
import { checkOptions } from "../lib/options/check.ts";
import { ENGLISH } from "../lib/options/labels.ts";
import type { JsxElement } from "../lib/options/npm_types.ts";
import type { Schema } from "../lib/options/schema.ts";
import { fragmentOf } from "../lib/text/percents.ts";
import {
  type ContentsEntry,
  type ContentsOptions,
  tableOfContents,
} from "../lib/transforms/contents.ts";
import { readRawHtml } from "../lib/transforms/raw_html/mod.ts";
import { draw } from "./draw.ts";
import { gatherOverrides } from "./overrides.ts";
import { joinClasses } from "./props.ts";
import { MARKDOWN_PROPS, type MarkdownProps, useDocument } from "./use_markdown.ts";

/** The props of {@linkcode TableOfContents}. */
export interface TableOfContentsProps extends MarkdownProps, Pick<ContentsOptions, "maxDepth"> {
  /** A class for the `<nav>`. */
  class?: string;
}

const PROPS: Schema<TableOfContentsProps> = { ...MARKDOWN_PROPS, maxDepth: true };

/**
 * A `<nav>` of nested lists that link to a document's headings, or nothing if it has none. It takes
 * the same text or tree, and the same options, as the `<Markdown>` that it belongs to.
 *
 * ```tsx
 * import { TableOfContents } from "@typecase/typecase";
 *
 * <TableOfContents maxDepth={3}>{"## Tea\n\n## Cake"}</TableOfContents>;
 * ```
 */
export function TableOfContents(props: TableOfContentsProps): JsxElement | null {
  checkOptions(props, PROPS);
  const { maxDepth, ...markdown } = props;
  const { tree, options } = useDocument(markdown, readRawHtml);
  const entries = tableOfContents(tree, { maxDepth });
  if (entries.length === 0) return null;
  const overrides = gatherOverrides(options, { islands: true });
  const item = ({ id, content, children }: ContentsEntry): JsxElement => {
    const words = content.map((node) => draw(node, overrides));
    const link = id === undefined ? words : h("a", { href: fragmentOf(id) }, words);
    return h("li", null, link, children.length > 0 && h("ul", null, children.map(item)));
  };
  const label = options.labels?.contents ?? ENGLISH.contents;
  const attributes = { class: joinClasses("toc", props.class), "aria-label": label };
  return h("nav", attributes, h("ul", null, entries.map(item)));
}
