import { html } from "parse5";
import type { Node } from "./nodes.ts";

/** HTML's own tags that parse5 has no name for, since they need no rule of their own. */
const PLAIN_TAGS =
  /^(?:abbr|audio|bd[io]|canvas|cite|data|del|dfn|ins|kbd|map|mark|meter|output|picture|progress|q|samp|time|video)$/;

export function isHtmlTag(name: string): boolean {
  return name !== "image" && (html.getTagID(name) !== html.TAG_ID.UNKNOWN || PLAIN_TAGS.test(name));
}

/**
 * Whether a node is a tag of the user's own, such as `<you-tube id="…">`, with a component in
 * `elements`. Its attributes are that component's props, and need not mean what HTML's do.
 */
export function isComponent(node: Node): boolean {
  return node.type === "element" && node.component === true;
}
