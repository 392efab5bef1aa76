import type * as Mdast from "mdast";
import { checkDepth, SHALLOW } from "../limits/depth.ts";
import type { BuiltInNodes, Node, Parent, Root } from "../tree/nodes.ts";
import { isBareText } from "../tree/walk.ts";

/** A node and where it hangs. */
export interface Placed<T> {
  node: T;
  parent: Parent;
}

/** Most nodes are of these types, and no step looks them up. */
type Unlisted = "element" | "link" | "listItem" | "paragraph" | "text";

/** What can be looked up: the other node types, and any node that has an id attribute. */
interface Listed extends Omit<BuiltInNodes, Unlisted> {
  definition: Mdast.Definition;
  imageReference: Mdast.ImageReference;
  linkReference: Mdast.LinkReference;
  toml: Node;
  withId: Node;
  yaml: Node;
}

/** Finds nodes by type, in document order. It lets many transforms share one walk. */
export type Inventory = <Type extends keyof Listed>(type: Type) => Placed<Listed[Type]>[];

/** An empty inventory, and the way to fill it. */
export function createInventory(): { all: Inventory; add(node: Node, parent: Parent): void } {
  const lists = new Map<string, Placed<Node>[]>();
  const put = (key: string, placed: Placed<Node>): void => {
    const list = lists.get(key);
    if (list) list.push(placed);
    else lists.set(key, [placed]);
  };
  return {
    all: ((type: string) => lists.get(type) ?? []) as Inventory,
    add(node, parent): void {
      const { type } = node;
      if (node.properties?.id) put("withId", { node, parent });
      const isUnlisted = type === "paragraph" || type === "link" || type === "listItem" ||
        type === "element" || type === "text";
      if (!isUnlisted) put(type, { node, parent });
    },
  };
}

/**
 * Copies a tree for the transforms to change, and lists the nodes of the copy. `length` is about
 * that of its Markdown, which a tree need not come with. A tree deeper than `maxDepth` is refused.
 * One that `isOwn` is listed as it is.
 */
export function copyAndList(
  original: Root,
  maxDepth: number,
  isOwn = false,
): { tree: Root; all: Inventory; length: number; nodes: number } {
  const { all, add } = createInventory();
  let length = 0, nodes = 0;
  // The exact check is a walk of its own, which a tree with few levels of any kind can do without.
  let safeLevels = Math.min(maxDepth, SHALLOW);

  function copyChildren(parent: Parent, level: number): void {
    if (level > safeLevels) {
      checkDepth(original, maxDepth);
      safeLevels = Infinity;
    }
    const children = isOwn ? parent.children : parent.children = parent.children.slice();
    nodes += children.length;
    for (let index = 0; index < children.length; index++) {
      let node = children[index];
      const { value, url } = node as { value?: string; url?: string };
      length += 2 + ((value ?? url)?.length ?? 0);
      // A spread is quickest where it meets one shape, so text has its own.
      if (isBareText(node)) {
        if (!isOwn) children[index] = { ...node };
        continue;
      }
      if (!isOwn) node = children[index] = { ...node };
      add(node, parent);
      if ((node as Parent).children) copyChildren(node as Parent, level + 1);
    }
  }

  const tree = { ...original };
  copyChildren(tree, 1);
  return { tree, all, length, nodes };
}

/** Puts other nodes in the place of each listed one, with one pass over each parent. */
export function replaceAll<T>(
  listed: Placed<T>[],
  replace: (node: T, parent: Parent) => Node[],
): void {
  if (listed.length === 0) return;
  const nodes = new Set<unknown>(listed.map(({ node }) => node));
  for (const parent of new Set(listed.map(({ parent }) => parent))) {
    // `flatMap` takes several times as long.
    const children: Node[] = [];
    for (const child of parent.children) {
      if (!nodes.has(child)) children.push(child);
      else for (const other of replace(child as T, parent)) children.push(other);
    }
    parent.children = children;
  }
}
