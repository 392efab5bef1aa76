import { collapseSpaces } from "../text/spaces.ts";
import { isBlock } from "./blocks.ts";
import type { Node } from "./nodes.ts";

const UNSEEN_TAGS: ReadonlySet<string> = new Set(["annotation", "script", "style", "template"]);

/** The words that a reader sees in a node, with a line break on either side of each block. */
export function plainText(node: Node): string {
  if (isUnseen(node)) return "";
  if (node.type === "break" || (node.type === "element" && node.tagName === "br")) return "\n";
  if (node.type === "image") return node.alt ?? "";
  if ("value" in node) return node.value;
  if (!("children" in node)) return "";
  let result = "";
  let inLine = false;
  for (const child of node.children) {
    const apart = isBlock(child) || child.type === "tableCell";
    result += apart ? `${inLine ? "\n" : ""}${plainText(child)}\n` : plainText(child);
    inLine = !apart;
  }
  return result;
}

/** Whether a node is no part of the words: code, or a sign or a second copy as KaTeX draws one. */
export function isUnseen(node: Node): boolean {
  return node.type === "comment" || node.properties?.["aria-hidden"] === "true" ||
    (node.type === "element" && UNSEEN_TAGS.has(node.tagName));
}

/** The same words on one line, as a title needs them. */
export function plainLine(node: Node): string {
  return collapseSpaces(plainText(node));
}
