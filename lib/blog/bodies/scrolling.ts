import type { Node, Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";

const TYPES: ReadonlySet<string> = new Set(["code", "table", "math"]);
const TAGS: ReadonlySet<string> = new Set(["pre", "table"]);

/**
 * Lets the keyboard reach each block that the theme scrolls sideways (WCAG 2.1.1). It is set on the
 * tree, so a component that passes its props on keeps it.
 */
export function makeScrollersFocusable(tree: Root): void {
  walk(tree, (node) => {
    if (!scrolls(node)) return;
    node.properties = { tabindex: "0", ...node.properties };
    if (node.type !== "element") return "skip";
  });
}

function scrolls(node: Node): boolean {
  if (node.type !== "element") return TYPES.has(node.type);
  return TAGS.has(node.tagName) ||
    (node.tagName === "math" && node.properties?.display === "block");
}
