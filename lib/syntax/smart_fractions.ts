import type { Node, Parent } from "../tree/nodes.ts";
import { text } from "../tree/walk.ts";
import { isFraction } from "./smart_punctuation/fractions.ts";
import { eachProse, type Piece } from "./smart_punctuation/prose.ts";
import type { Syntax } from "./unit.ts";

const SIGN = /\d[/⁄]\d/;
const FRACTION = /(?<!\d)(\d+)[/⁄](\d+)/g;

/** Makes a `fraction` node of any `4/5` that is no part of a date, a path or a word. */
export function smartFractions(): Syntax {
  return {
    refine(tree, source, carried): void {
      eachProse(tree, source, SIGN, carried.fractions ??= {}, (prose) => {
        const parts = new Map<Node, Node[]>();
        const parents = new Set<Parent>();
        for (const piece of prose.pieces) {
          parts.set(piece.node, split(piece, prose.text));
          parents.add(piece.parent);
        }
        for (const parent of parents) {
          parent.children = parent.children.flatMap((child) => parts.get(child) ?? child);
        }
      });
    },
  };
}

function split(piece: Piece, context: string): Node[] {
  const nodes: Node[] = [];
  let done = 0;
  for (const { 0: value, 1: numerator, 2: denominator, index } of piece.text.matchAll(FRACTION)) {
    if (!isFraction(value, context, piece.start + index)) continue;
    if (index > done) nodes.push(text(piece.node.value.slice(done, index)));
    nodes.push({ type: "fraction", value, numerator, denominator });
    done = index + value.length;
  }
  if (done === 0) return [piece.node];
  if (done < piece.text.length) nodes.push(text(piece.node.value.slice(done)));
  return nodes;
}
