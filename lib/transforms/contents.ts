import { checkOptions, OPTIONS } from "../options/check.ts";
import type { Options } from "../options/options.ts";
import type { Schema } from "../options/schema.ts";
import type { Node } from "../tree/nodes.ts";
import { isUnseen, plainLine, plainText } from "../tree/plain_text.ts";
import { copyTree, rewrite, text, walk } from "../tree/walk.ts";
import { finish } from "./finish.ts";
import type { Input } from "./finished.ts";

/** A heading in a table of contents. */
export interface ContentsEntry {
  /** The heading's id. It has none if heading ids are switched off. */
  id?: string;
  /** Its level. */
  depth: number;
  /** Its words. */
  text: string;
  /** Its content with emphasis and code, but with no link, id or footnote mark. */
  content: Node[];
  /** The headings below it. */
  children: ContentsEntry[];
}

/** The options of a table of contents. */
export interface ContentsOptions extends Options {
  /** The deepest level to list. The default is 6. */
  maxDepth?: number;
}

const CONTENTS_OPTIONS: Schema<ContentsOptions> = { ...OPTIONS, maxDepth: true };

/**
 * Lists a document's headings, each under the nearest higher one, so a skipped level leaves no gap.
 *
 * ```ts
 * import { tableOfContents } from "@typecase/typecase";
 *
 * const [tea] = tableOfContents("# Tea\n\n### Green");
 * tea.children[0].id; // "green"
 * ```
 */
export function tableOfContents(input: Input, options: ContentsOptions = {}): ContentsEntry[] {
  checkOptions(options, CONTENTS_OPTIONS);
  const { maxDepth = 6, ...markdown } = options;
  const top: ContentsEntry[] = [];
  const open: ContentsEntry[] = [];
  walk(finish(input, markdown), (node) => {
    if (node.type === "paragraph" || node.type === "footnoteList") return "skip";
    if (node.type !== "heading" || node.depth > maxDepth) return;
    const heading = copyTree(node);
    rewrite(heading, fitForLink);
    const words = plainLine(heading);
    if (words === "") return "skip";
    const { id, depth } = node;
    const entry = { id, depth, text: words, content: heading.children, children: [] };
    while (open.length && open.at(-1)!.depth >= depth) open.pop();
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
    return "skip";
  });
  return top;
}

function fitForLink(node: Node): Node[] | undefined {
  if (isUnseen(node)) return [];
  if (node.type === "link" || node.type === "element") return node.children;
  if (["footnoteReference", "headingAnchor"].includes(node.type)) return [];
  if (node.type === "image" || node.type === "break") return [text(plainText(node))];
  delete node.properties?.id;
}
