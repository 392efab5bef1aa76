import { words } from "../text/spaces.ts";
import type { Node } from "./nodes.ts";

const BLOCK_TYPES: ReadonlySet<string> = new Set<Node["type"]>([
  "alert",
  "blockquote",
  "code",
  "defList",
  "defListDescription",
  "defListTerm",
  "footnoteDefinition",
  "footnoteList",
  "heading",
  "list",
  "listItem",
  "math",
  "paragraph",
  "table",
  "thematicBreak",
  "titleBlock",
]);

/** The tags that a browser does not set in a line of text (HTML, "Rendering"). */
const BLOCK_TAGS = words(
  `address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre
  search section summary table tbody td tfoot th thead tr ul`,
);

/** Whether a node holds blocks, as a quotation does, rather than a line of text. */
export function holdsBlocks(node: Node): boolean {
  if (node.type === "root") return true;
  if (node.block) return "children" in node && node.children.some(isBlock);
  return BLOCK_TYPES.has(node.type) && !["defListTerm", "heading", "paragraph"].includes(node.type);
}

/** Whether a node stands on lines of its own. */
export function isBlock(node: Node): boolean {
  if (node.type === "element") return node.block ?? BLOCK_TAGS.has(node.tagName);
  return BLOCK_TYPES.has(node.type) || node.block === true;
}
