import type { Node } from "./nodes.ts";

/**
 * Whether a node is a tag of the user's own, such as `<you-tube id="…">`, with a component in
 * `elements`. Its attributes are that component's props, and need not mean what HTML's do.
 */
export function isComponent(node: Node): boolean {
  return node.type === "element" && node.component === true;
}
