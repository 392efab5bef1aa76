import type { Node, NodeMap, Parent } from "./nodes.ts";

/**
 * The type of every node in and below `Tree`.
 * @internal
 */
export type Descendant<Tree> =
  | Tree
  | (Tree extends { children: (infer Child)[] } ? Child : never);

/**
 * Calls `visit` on each node, a parent before its children. Return `"skip"` to leave out a node's
 * children, or `"stop"` to end the walk.
 *
 * ```ts
 * import { parse, walk } from "@typecase/typecase";
 *
 * const urls: string[] = [];
 * walk(parse("[a](/a)\n\n> [b](/b)"), (node) => {
 *   if (node.type === "blockquote") return "skip";
 *   if (node.type === "link") urls.push(node.url);
 * });
 * ```
 */
export function walk<Tree extends { type: string }>(
  tree: Tree,
  visit: (
    node: Descendant<Tree>,
    parent: Extract<Descendant<Tree>, { children: unknown }> | undefined,
  ) => "skip" | "stop" | undefined | void,
): void {
  type Visited = Parameters<typeof visit>;
  const step = (node: Visited[0], parent: Visited[1]): boolean => {
    const answer = visit(node, parent);
    if (answer) return answer !== "stop";
    const { children } = node as { children?: Visited[0][] };
    // A visitor may add children, which are left out, or remove some.
    for (let at = 0, end = children?.length ?? 0; at < end; at++) {
      if (children![at] && !step(children![at], node as Visited[1])) return false;
    }
    return true;
  };
  step(tree, undefined);
}

/** The first node that passes `test`, in document order. */
export function find(node: Node, test: (node: Node) => boolean): Node | undefined {
  if (test(node)) return node;
  for (const child of "children" in node ? node.children : []) {
    const found = find(child, test);
    if (found) return found;
  }
}

/**
 * Replaces each node below `parent`, children first, with what `replace` gives: nodes to stand in
 * its place, or nothing to keep it. It changes the tree.
 */
export function rewrite(
  parent: Parent,
  replace: (node: Node, parent: Parent) => Node[] | undefined | void,
): void {
  let changed: Node[] | undefined;
  parent.children.forEach((child, index) => {
    if ("children" in child) rewrite(child, replace);
    const others = replace(child, parent);
    if (others) {
      changed ??= parent.children.slice(0, index);
      for (const other of others) changed.push(other);
    } else changed?.push(child);
  });
  if (changed) parent.children = changed;
}

/** A copy of a node and all below it, for a transform to change. Positions and `data` are shared. */
export function copyTree<T extends Node>(node: T): T {
  const copy: Node = { ...node };
  if (copy.properties) copy.properties = { ...copy.properties };
  if ("children" in copy) copy.children = copy.children.map(copyTree);
  return copy as T;
}

/** Whether a node is text and no more, as half of all nodes are. Walks give these a short way. */
export function isBareText(node: Node): node is NodeMap["text"] & { data?: never } {
  if (node.type !== "text") return false;
  // A plugin that turns a parent into text may leave its children on, and no walk must miss them.
  return !node.data && !node.properties && !(node as { children?: Node[] }).children;
}

/** A text node. */
export function text(value: string): Node {
  return { type: "text", value };
}
