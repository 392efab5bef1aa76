import type { JsxElement } from "../lib/options/npm_types.ts";
import { readRawHtml } from "../lib/transforms/raw_html/mod.ts";
import { type MarkdownProps, useMarkdown } from "./use_markdown.ts";

/**
 * Draws Markdown with a component for each node. Text that it has lately drawn is not parsed again.
 *
 * ```tsx
 * import { Markdown } from "@typecase/typecase";
 *
 * <Markdown components={{ strong: ({ children }) => <mark>{children}</mark> }}>
 *   {`Tea is **ready**.`}
 * </Markdown>;
 * ```
 */
export function Markdown(props: MarkdownProps): JsxElement {
  return useMarkdown(props, readRawHtml);
}
