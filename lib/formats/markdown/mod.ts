/** Markdown again, in one style. Text is written from its parsed tree, which still has it all. */
import { type Input, optionsOf } from "../../transforms/finished.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { copyTree } from "../../tree/walk.ts";
import { checkFormatOptions, prepare } from "../walker.ts";
import { splitFrontMatter } from "./front_matter.ts";
import type { MarkdownFormatOptions } from "./options.ts";
import { reformat } from "./reformat.ts";
import { writeMarkdown } from "./write.ts";

export type { MarkdownFormatOptions };

/**
 * Formats Markdown, or writes a tree as Markdown. Text keeps its front matter, references, raw HTML
 * and punctuation, and other dialects' syntax, such as math, Liquid and MDX. A block that would be
 * read differently once formatted stays as it is.
 *
 * ```ts
 * import { toMarkdown } from "@typecase/typecase/formats";
 *
 * toMarkdown("Tea\n===\n* _hot_"); // "# Tea\n\n- *hot*\n"
 * ```
 */
export function toMarkdown(input: Input, options: MarkdownFormatOptions = {}): string {
  checkFormatOptions(options, { bullet: ["-", "*", "+"], emphasis: ["*", "_"] });
  if (typeof input === "string") return formatFile(input, options);
  const finishedWith = optionsOf(input);
  if (finishedWith) return writeMarkdown(prepare(input, options), { ...finishedWith, ...options });
  if (!Array.isArray(input?.children)) {
    throw new TypeError(`toMarkdown takes text or a tree, but received ${String(input)}`);
  }
  return writeMarkdown(copyTree(input as Node) as Root, options);
}

function formatFile(file: string, options: MarkdownFormatOptions): string {
  const { head, body } = splitFrontMatter(file);
  const source = body.replace(/\r\n?/g, "\n");
  const gap = /[^\uFEFF]/.test(head) && /^[ \t]*\n/.test(source) ? "\n" : "";
  const { text } = reformat(source, options);
  const lineEnd = /^[^\n]*\r\n/.test(file) ? "\r\n" : "\n";
  const result = head + (text && gap + text.replace(/^\n+/, "")).replaceAll("\n", lineEnd);
  // Two rules at the top, say, must not become the fences of front matter.
  return text !== source && splitFrontMatter(result).head === head ? result : file;
}
