/** How a hast element remembers the node that it was drawn for. */
import type * as Hast from "hast";
import type { Node } from "../../lib/tree/nodes.ts";
import { walk } from "../../lib/tree/walk.ts";

/** A node, and what it was drawn as. */
export interface Origin {
  node: Node;
  /** A copy that no plugin gets. */
  drawn: Hast.ElementContent;
}

/** The place of an element's origin in their list. It is in `data`, which outlasts a copy. */
export interface Remembering {
  data?: { typecaseOrigin?: number };
}

/** rehype-raw parses the tree again, and keeps no `data`. Its elements are known by their places. */
export function recognize(root: Hast.Root, origins: Origin[]): void {
  const keys = new Map<string, number | undefined>();
  origins.forEach(({ drawn }, key) => {
    const place = placeOf(drawn);
    if (place) keys.set(place, keys.has(place) ? undefined : key);
  });
  walk(root, (node) => {
    if (node.type === "text" || node.data) return;
    const typecaseOrigin = keys.get(placeOf(node) ?? "");
    if (typecaseOrigin !== undefined) (node as Remembering).data = { typecaseOrigin };
  });
}

function placeOf(node: Hast.Nodes): string | undefined {
  if (!node.position) return;
  const { start, end } = node.position;
  const name = node.type === "element" ? node.tagName : node.type;
  return [name, start.line, start.column, end.line, end.column].join();
}
