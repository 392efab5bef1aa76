/**
 * Markdown for islands and browsers, in as few bytes as can be.
 *
 * @module
 */
import type { JsxElement } from "../lib/options/npm_types.ts";
import { type MarkdownProps, useMarkdown } from "./use_markdown.ts";

export type {
  Components,
  ElementProps,
  Elements,
  NodeProps,
} from "../lib/options/component_types.ts";
export { rawHtml } from "../lib/plugins/raw_html.ts";
export type { Root } from "../lib/tree/nodes.ts";
export { defaultComponents } from "./default_components.ts";
export { Prepared, type PreparedProps } from "./prepared.ts";
export { MarkdownProvider } from "./provider.ts";
export type { MarkdownProps };

/**
 * The main entry's `<Markdown>` without its HTML parser. Raw HTML shows as text, unless `plugins`
 * has `rawHtml()`.
 *
 * ```tsx
 * import { Markdown } from "@typecase/typecase/client";
 *
 * <Markdown>{"Tea is **ready**."}</Markdown>;
 * ```
 */
export function Markdown(props: MarkdownProps): JsxElement {
  return useMarkdown(props);
}
