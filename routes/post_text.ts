import type { JSX } from "preact";
import { asTemplate } from "../components/template.ts";
import { type MarkdownProps, useMarkdown } from "../components/use_markdown.ts";
import { readRawHtml } from "../lib/transforms/raw_html/mod.ts";

/** `<Markdown>` for a page that is sure to become a string. */
export function PostText(props: MarkdownProps): JSX.Element {
  return useMarkdown(props, readRawHtml, asTemplate);
}
