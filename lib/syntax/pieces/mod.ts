/**
 * Parses a text in pieces, into the tree that parsing it whole would give. The parser then holds
 * the tokens of one piece at a time, and a piece that is unchanged need not be parsed again.
 *
 * @module
 */
import { budgetOf } from "../../limits/budget.ts";
import { LimitError } from "../../limits/limit_error.ts";
import { copyStrings } from "../../memory/copy_strings.ts";
import type { Root } from "../../tree/nodes.ts";
import type { Grammar } from "../grammar.ts";
import type { Ask } from "../supplied_references.ts";
import { probeAt, proposeCut } from "./cuts.ts";
import { joinPieces, type Placed } from "./join.ts";
import { guessLabels } from "./labels.ts";
import {
  HEADER,
  isCurrent,
  type Piece,
  readPiece,
  refinePiece,
  type Surroundings,
} from "./piece.ts";
import { tiesIn } from "./ties.ts";

/** What one reader of a changing text keeps between calls. It starts as `{}`. */
export interface ParseMemory {
  grammar?: Grammar;
  /** The latest text's pieces, by their offset and by their text. */
  pieces?: Map<number | string, Placed>;
  labels?: Set<string>;
}

/** Large enough for the cost of starting the parser not to count. In characters. */
const PIECE = 4000;
/** Longer than most code blocks and list items. */
const PATIENCE = 16_000;
/** A text that is longer has too many blocks to keep a piece for each. */
const LONG = 200_000;

/** With a `memory`, each block, item and row is a piece, and the result must not be changed. */
export function parseInPieces(
  source: string,
  grammar: Grammar,
  ask?: Ask,
  memory?: ParseMemory,
): Root {
  const size = !grammar.canCut ? Infinity : memory && source.length < LONG ? 1 : PIECE;
  const labels = memory?.labels ?? (source.length > size ? guessLabels(source) : new Set());
  const { limits } = grammar;
  const work = budgetOf("work", limits, source.length);
  const around: Surroundings = { grammar, labels, ask, line: 0, work, nodes: limits.nodes };
  const pieces = cutUp(source, size, around, memory && (memory.pieces ?? new Map()));

  around.labels = new Set(pieces.flatMap(({ piece }) => piece.defines));
  let carried = "{}";
  for (const placed of pieces) {
    const { piece, line } = placed;
    if (!isCurrent(piece, around, carried)) {
      // Labels have no bearing on blocks, so the cut is as sound as it was.
      placed.piece = readPiece(piece, {
        ...around,
        line,
        work,
        nodes: around.nodes + piece.nodes,
      })!;
      placed.tree = undefined;
      pay(around, placed.piece.nodes - piece.nodes, 0, line);
    }
    carried = refinePiece(placed.piece, carried);
  }

  const tree = joinPieces(pieces);
  if (pieces.some(({ piece }) => piece.hasHtml)) tree.source = source;
  if (memory) {
    memory.labels = around.labels;
    memory.pieces = new Map();
    for (const placed of pieces) {
      memory.pieces.set(placed.start, placed).set(placed.piece.body, placed);
    }
  }
  return tree;
}

function cutUp(
  source: string,
  size: number,
  around: Surroundings,
  known?: ParseMemory["pieces"],
): Placed[] {
  const isTied = source.length > size ? tiesIn(source, around.grammar) : () => false;
  const pieces: Placed[] = [];
  let start = 0, head = "";

  const fits = ({ piece }: Placed): boolean => {
    const cut = start + piece.body.length;
    return piece.head === head && source.slice(start, cut) === piece.body &&
      probeAt(source, cut) === piece.probe && !isTied(cut);
  };
  const place = (piece: Piece): Placed => ({ piece, start, line: around.line });
  const next = (): Placed => {
    const same = known?.get(start);
    if (same && fits(same)) return same.line === around.line ? same : place(same.piece);
    const reach = { least: size, patience: PATIENCE };
    while (true) {
      const cut = proposeCut(source, start, head !== "", reach, isTied);
      const excerpt = { head, body: source.slice(start, cut), probe: probeAt(source, cut) };
      const other = known?.get(excerpt.body);
      if (other && fits(other)) return place(other.piece);
      // A slice would keep each version of the text alive.
      const piece = readPiece(known ? copyStrings(excerpt) : excerpt, around);
      if (piece) return place(piece);
      // Doubling keeps the work linear, however many cuts fail.
      const { length } = excerpt.body;
      reach.least = length > reach.patience ? length + 1 : 2 * length;
      if (length > reach.patience) reach.patience = 4 * length;
    }
  };

  do {
    const placed = next();
    const { body, lines, nodes, work, seam } = placed.piece;
    pay(around, nodes, work, around.line);
    pieces.push(placed);
    start += body.length;
    around.line += lines;
    head = seam === "table" ? HEADER : "";
  } while (start < source.length);
  return pieces;
}

function pay(around: Surroundings, nodes: number, work: number, line: number): void {
  around.nodes -= nodes;
  around.work -= work;
  for (const name of ["work", "nodes"] as const) {
    if (around[name] < 0) throw new LimitError(name, around.grammar.limits[name], line + 1);
  }
}
