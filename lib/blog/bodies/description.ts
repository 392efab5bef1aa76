/** The line or two of plain text that search engines and link previews show. */
import { collapseSpaces } from "../../text/spaces.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";

/** About what search engines show. */
const LENGTH = 160;

/** What is no text to a reader, by node type or tag. */
const UNREAD = /^(?:image|footnoteReference|footnoteList|audio|video|svg|iframe|object|rt|rp)$/;
/** What is text, but would not read as a sentence. */
const ASIDE = /^(?:heading|h[1-6]|code|pre|table|math|figcaption|nav)$/;

/** The first prose of the first tree that has any. Failing that, any text serves. */
export function describe(trees: Root[]): string {
  for (const skipped of [[UNREAD, ASIDE], [UNREAD]]) {
    for (const tree of trees) {
      const text = collapseSpaces(textOf(tree, skipped));
      if (text) return abridge(text);
    }
  }
  return "";
}

function textOf(tree: Root, skipped: RegExp[]): string {
  const isKept = (node: Node): boolean =>
    // An inline `<code>` or `<math>` is part of its sentence.
    node.type === "element" && /^(?:code|math)$/.test(node.tagName)
      ? true
      : !skipped.some((names) => names.test(node.type === "element" ? node.tagName : node.type));
  const prune = (node: Node): Node =>
    "children" in node ? { ...node, children: node.children.filter(isKept).map(prune) } : node;
  let text = "";
  for (const block of tree.children) {
    if (!isKept(block)) continue;
    text += plainText({ ...tree, children: [prune(block)] });
    if (text.length > 2 * LENGTH && collapseSpaces(text).length > 2 * LENGTH) break;
  }
  return text;
}

/** The start of a text, cut between words where it has spaces, and never inside a letter. */
function abridge(text: string): string {
  const characters = [...text.slice(0, 2 * LENGTH + 2)];
  if (characters.length <= LENGTH) return text;
  const { length } = characters.slice(0, LENGTH).join("");
  const space = text.lastIndexOf(" ", length - 1);
  const end = space > length / 2
    ? space
    : new Intl.Segmenter("en").segment(characters.join("")).containing(length)!.index;
  return `${text.slice(0, end)}…`;
}
