import { words } from "../text/spaces.ts";
import type { Node, Parent } from "../tree/nodes.ts";
import { LimitError } from "./limit_error.ts";

/** Nodes that an author does not see as a level: a list and its item are one. */
const UNCOUNTED = words(
  "root paragraph heading listItem tableRow tableCell defListTerm defListDescription footnoteList",
);

/** Nesting that few documents reach, and that any stack has room for. */
export const SHALLOW = 32;

/** The most nodes, counted or not, that lie on one path of a tree within the limit. */
export function longestPath(limit: number): number {
  return 2 * limit + 8;
}

/** Refuses a tree that is too deep. It runs before all that recurses. */
export function checkDepth(tree: Node, limit: number): void {
  const node = tooDeep(tree, limit);
  if (node) throw new LimitError("depth", limit, node.position?.start.line);
}

/** The first node that lies beyond the limit. It recurses only through a few levels. */
export function tooDeep(tree: Node, limit: number): Node | undefined {
  if (isWithin(tree, Math.min(limit, SHALLOW))) return;
  const path = [{ children: [tree], next: 0, depth: 0 }];
  while (path.length > 0) {
    const level = path[path.length - 1];
    const node = level.children[level.next++];
    if (!node) path.pop();
    else if ("children" in node) {
      const depth = level.depth + (UNCOUNTED.has(node.type) ? 0 : 1);
      if (depth > limit || path.length > longestPath(limit)) return node;
      path.push({ children: node.children, next: 0, depth });
    }
  }
}

/** Whether a tree has no more parents than that on any path. */
function isWithin(node: Node, levels: number): boolean {
  const { children } = node as Parent;
  return !children || (levels >= 1 && children.every((child) => isWithin(child, levels - 1)));
}
