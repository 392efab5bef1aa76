/** What Slack's and Confluence's markups have in common: marks that hold for one line only. */
import type { Link, ListItem, Node, TitleBlock } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { text } from "../tree/walk.ts";

/** The zero-width space. It parts what would be read as one token, and is not seen. */
export const GAP = "\u200B";

/** Marks each line apart, with its outer spaces outside the marks, where they stop nothing. */
export function markLines(content: string, open: string, close = open): string {
  return content.replace(/\S(?:[^\n]*\S)?/g, (words) => open + words + close);
}

/** Text in which a soft line end is a space. Both markups would break the line there. */
export function oneLine(value: string): string {
  return value.replace(/[\n\v\f\r\x85\u2028\u2029]+/g, " ");
}

/** Percent-encodes each character of `url` that `unsafe` matches. */
export function encodeMatches(url: string, unsafe: RegExp): string {
  const percent = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return url.replace(
    unsafe,
    (found) => Array.from(new TextEncoder().encode(found), percent).join(""),
  );
}

/** What stands for a link that cannot be followed: its label, and then its address. */
export function spelledOut(link: Link): Node[] {
  const label = plainText(link);
  if (!link.url || label === link.url) return link.children;
  return [...link.children, text(label ? ` (${link.url})` : link.url)];
}

/** The box before a task, or nothing for another item. */
export function checkbox({ checked }: ListItem): string {
  return typeof checked !== "boolean" ? "" : checked ? "☑ " : "☐ ";
}

/** A paragraph in bold, for what has no markup of its own. */
export function boldLine(children: Node[]): Node {
  return { type: "paragraph", children: [{ type: "strong", children }] };
}

/** A title block as a heading, with a line for its authors and one for its date. */
export function titleAsBlocks({ title, authors, date }: TitleBlock): Node[] {
  const lines = [authors.join(", "), date ?? ""].filter(Boolean);
  const blocks = lines.map((line): Node => ({ type: "paragraph", children: [text(line)] }));
  return title ? [{ type: "heading", depth: 1, children: [text(title)] }, ...blocks] : blocks;
}
