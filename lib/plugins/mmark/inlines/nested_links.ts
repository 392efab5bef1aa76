import type { Node, Parent } from "../../../tree/nodes.ts";
import type { AnyNode } from "./tree.ts";

const MAKES_LINKS: readonly string[] = ["citation", "crossReference", "exampleReference"];

/** HTML has no link within a link, so a citation or reference in one keeps only its words. */
export function unnestLinks(parent: Parent, inLink = false): void {
  let inTag = false;
  for (const node of parent.children as AnyNode[]) {
    if (node.type === "html" && /^<\/?a[\s>]/i.test(node.value)) inTag = node.value[1] !== "/";
    if (!("children" in node)) continue;
    if ((inLink || inTag) && MAKES_LINKS.includes(node.type)) {
      node.children = node.children
        .flatMap((child): Node[] => child.type === "link" ? child.children : [child]);
    }
    const isLink = ["link", "linkReference"].includes(node.type);
    unnestLinks(node as Parent, inLink || inTag || isLink);
  }
}
