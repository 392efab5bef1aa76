import { collapseSpaces } from "../text/spaces.ts";
import { isBlock } from "./blocks.ts";
import type { Node } from "./nodes.ts";

const UNSEEN_TAGS: ReadonlySet<string> = new Set(["script", "style", "template"]);

/** The words that a reader sees in a node, with a line break on either side of each block. */
export function plainText(node: Node): string {
  if (node.type === "comment") return "";
  if (node.type === "element" && UNSEEN_TAGS.has(node.tagName)) return "";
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

/** The same words on one line, as a title needs them. */
export function plainLine(node: Node): string {
  return collapseSpaces(plainText(node));
}
