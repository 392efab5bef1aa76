/** Making one tree of the pieces' trees. */
import { countLines } from "../../text/lines.ts";
import type { List, Node, Parent, Root } from "../../tree/nodes.ts";
import type { Piece } from "./piece.ts";
import { moved, type Position } from "./positions.ts";

/** A piece at its place in the text. */
export interface Placed {
  piece: Piece;
  start: number;
  /** The lines above it. */
  line: number;
  /** Its tree, with the positions of that place. */
  tree?: Root;
}

/** For the first part of a list or a table, what it was last joined into. */
const joined = new WeakMap<Node, Parent>();

export function joinPieces(pieces: Placed[]): Root {
  if (pieces.length === 1) return { ...pieces[0].piece.tree };
  const children: Node[] = [];
  const notes: Node[] = [];
  let parts: Parent[] = [];
  for (const placed of pieces) {
    const { piece, start, line } = placed;
    placed.tree ??= moved(piece.tree, start - piece.head.length, line - countLines(piece.head));
    const blocks = placed.tree.children;
    if (blocks.length === 1 && !piece.seam && parts.length === 0) {
      children.push(blocks[0]);
      continue;
    }
    // Inline footnotes are defined at the end of each tree.
    const end = blocks.findLastIndex((node) => !("inline" in node)) + 1;
    blocks.forEach((node, index) => {
      if (index >= end) notes.push(node);
      else if (piece.seam && index === end - 1) parts.push(node as Parent);
      else if (parts.length === 0) children.push(node);
      else {
        children.push(joinParts([...parts, node as Parent]));
        parts = [];
      }
    });
  }
  const position = spanning([pieces[0].tree!, pieces.at(-1)!.tree!]);
  return { type: "root", children: children.concat(notes), position };
}

function joinParts(parts: Parent[]): Parent {
  const [first] = parts;
  const children = parts.flatMap(({ type, children }, index) =>
    type === "table" && index > 0 ? children.slice(1) : children
  );
  const last = joined.get(first);
  const isSame = last?.children.length === children.length &&
    last.children.every((child, index) => child === children[index]);
  if (isSame) return last;
  const whole = { ...first, children, position: spanning(parts) } as Parent;
  if (whole.type === "list") whole.spread = parts.some((part) => (part as List).spread);
  joined.set(first, whole);
  return whole;
}

function spanning(nodes: Node[]): Position {
  return { start: nodes[0].position!.start, end: nodes.at(-1)!.position!.end };
}
