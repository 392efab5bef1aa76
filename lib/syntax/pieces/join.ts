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
  part?: Part;
}

/** What one piece holds of a node, and how many of the blocks that end it go on in the next. */
interface Part {
  node: Parent;
  open: number;
}

/** For the first part of a block, what it was last joined into. */
const joined = new WeakMap<Node, Parent>();

export function joinPieces(pieces: Placed[]): Root {
  if (pieces.length === 1) return { ...pieces[0].piece.tree };
  const parts = pieces.map((placed) => {
    const { piece: { tree, head, seam }, start, line } = placed;
    return placed.part ??= {
      node: moved(tree, start - head.length, line - countLines(head)),
      open: seam.length,
    };
  });
  return { type: "root", children: childrenOf(parts), position: spanning(parts) };
}

function childrenOf(parts: Part[]): Node[] {
  const children: Node[] = [];
  const notes: Node[] = [];
  let run: Part[] = [];
  parts.forEach(({ node: { type, children: own }, open }, index) => {
    // Inline footnotes are defined at the end of each tree.
    let end = own.length;
    while ((own[end - 1] as { inline?: true })?.inline) end--;
    for (let at = Number(index > 0 && type === "table"); at < own.length; at++) {
      const node = own[at] as Parent;
      if (at >= end) notes.push(node);
      else if (open && at === end - 1) run.push({ node, open: open - 1 });
      else if (run.length === 0) children.push(node);
      else {
        children.push(join([...run, { node, open: 0 }]));
        run = [];
      }
    }
  });
  return children.concat(notes);
}

function join(parts: Part[]): Parent {
  const [{ node: first }] = parts;
  const children = childrenOf(parts);
  const last = joined.get(first);
  const isSame = last?.children.length === children.length &&
    last.children.every((child, index) => child === children[index]);
  if (isSame) return last;
  const whole = { ...first, children, position: spanning(parts) } as Parent;
  if (whole.type === "list") whole.spread = parts.some(({ node }) => (node as List).spread);
  joined.set(first, whole);
  return whole;
}

function spanning(parts: Part[]): Position {
  return { start: parts[0].node.position!.start, end: parts.at(-1)!.node.position!.end };
}
