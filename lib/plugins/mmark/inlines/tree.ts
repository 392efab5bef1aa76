/** What the inline transforms need for a tree that holds both the core's nodes and Mmark's. */
import { fragmentOf } from "../../../text/percents.ts";
import { createClaims } from "../../../transforms/ids.ts";
import type { Node, Root } from "../../../tree/nodes.ts";
import { text, walk } from "../../../tree/walk.ts";
import type { MmarkNode, MmarkNodeMap } from "../nodes.ts";

export type AnyNode = Node | MmarkNode;

/** All nodes of one of Mmark's types, in document order. */
export function nodesOf<Type extends keyof MmarkNodeMap>(
  tree: Root,
  type: Type,
): MmarkNodeMap[Type][] {
  const found: AnyNode[] = [];
  walk(tree as AnyNode, (node) => {
    if (node.type === type) found.push(node);
  });
  return found as MmarkNodeMap[Type][];
}

/** One of Mmark's nodes, typed as a child of the core's. */
export function asChild(node: MmarkNode): Node {
  return node as unknown as Node;
}

/** A link to an id in the document. */
export function linkTo(id: string, words: string): Node {
  return { type: "link", url: fragmentOf(id), children: [text(words)] };
}

/** What the bibliography and the index need to fit in with the document. */
export interface Surroundings {
  /** Gives an id that nothing else has, so that the core will not rename it under its links. */
  claim(wanted: string): string;
  /** Makes a heading of the document's highest level. */
  heading(words: string, id: string): Node;
}

export function surroundingsOf(tree: Root): Surroundings {
  const claim = createClaims();
  let top: 1 | 2 = 2;
  walk(tree, (node) => {
    const id = node.properties?.id ?? (node.type === "heading" ? node.id : undefined);
    if (id) claim(id);
    if (node.type === "heading" && node.depth === 1) top = 1;
  });
  return {
    claim,
    heading: (words, id) => ({ type: "heading", depth: top, id, children: [text(words)] }),
  };
}

/** Says whether there is room to repeat some text once more. */
export type Room = (repeated: string) => boolean;

/** A short mark can repeat a long text, so each document has only so many characters for that. */
export function roomToRepeat(): Room {
  let left = 1_000_000;
  return (repeated) => (left -= repeated.length) >= 0;
}
