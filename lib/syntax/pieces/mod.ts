/**
 * Parses a text in pieces, into the tree that parsing it whole would give. The parser then holds
 * the tokens of one piece at a time, and a piece that is unchanged need not be parsed again.
 *
 * @module
 */
import { budgetOf } from "../../limits/budget.ts";
import { LimitError } from "../../limits/limit_error.ts";
import type { Root } from "../../tree/nodes.ts";
import type { Grammar } from "../grammar.ts";
import type { PieceParser } from "../other_parser.ts";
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
  /** The latest text, its pieces, and the labels that they define. */
  last?: { source: string; pieces: Placed[]; labels: Set<string> };
}

/** Large enough for the cost of starting the parser not to count. In characters. */
const PIECE = 4000;
/** Longer than most code blocks and list items. */
const PATIENCE = 16_000;
/** A text that is longer has too many blocks to keep a piece for each. */
const LONG = 200_000;

/**
 * With a `memory`, each block, item and row is a piece, and the result must not be changed. A parser
 * that has `declined` the whole text may read pieces, and the smaller they are, the less it declines.
 */
export function parseInPieces(
  source: string,
  grammar: Grammar,
  ask?: Ask,
  memory?: ParseMemory,
  declined?: PieceParser,
): Root {
  const usual = declined?.readPiece ? PIECE / 4 : PIECE;
  const size = !grammar.canCut ? Infinity : memory && source.length < LONG ? 1 : usual;
  const last = memory?.last;
  const labels = last?.labels ?? (source.length > size ? guessLabels(source) : new Set());
  const { limits } = grammar;
  const work = budgetOf("work", limits, source.length);
  const around: Surroundings = {
    grammar,
    labels,
    ask,
    line: 0,
    work,
    nodes: limits.nodes,
    isChanging: !!memory,
  };
  if (!memory && source.length > size) around.parser = declined;
  const isTied = source.length > size ? tiesIn(source, grammar) : () => false;
  const pieces = last ? unchangedStart(source, last, isTied) : [];
  const kept = pieces.length;
  cutUp(source, pieces, size, isTied, around, memory && (last?.pieces.slice(kept) ?? []));

  const defined = new Set<string>();
  for (const { piece } of pieces) for (const label of piece.defines) defined.add(label);
  const wasRight = defined.size === labels.size && [...defined].every((it) => labels.has(it));
  if (!wasRight) around.labels = defined;
  const isSettled = wasRight && !ask;
  let carried = isSettled && kept > 0 ? pieces[kept - 1].piece.carried![1] : "{}";
  for (const placed of pieces.slice(isSettled ? kept : 0)) {
    const { piece, line } = placed;
    if (!isCurrent(piece, around, carried)) {
      // Labels have no bearing on blocks, so the cut is as sound as it was.
      placed.piece = readPiece(piece, {
        ...around,
        line,
        work,
        nodes: around.nodes + piece.nodes,
      })!;
      placed.part = undefined;
      pay(around, placed.piece.nodes - piece.nodes, 0, line);
    }
    carried = refinePiece(placed.piece, carried);
  }

  const tree = joinPieces(pieces);
  if (pieces.some(({ piece }) => piece.hasHtml)) tree.source = source;
  if (memory) memory.last = { source, pieces, labels: defined };
  return tree;
}

/** The earlier pieces that lie in the start which two texts share, with the probes below them. */
function unchangedStart(
  source: string,
  { source: before, pieces }: NonNullable<ParseMemory["last"]>,
  isTied: (cut: number) => boolean,
): Placed[] {
  const isShared = (end: number): boolean => source.slice(0, end) === before.slice(0, end);
  // Most updates change only the end, so the search starts there.
  let back = 1;
  while (back < pieces.length && !isShared(pieces.at(-back)!.start)) back *= 2;
  const shared = pieces.slice(0, Math.max(0, pieces.length - back - 1));
  const tied = shared.findIndex(({ start, piece }) => isTied(start + piece.body.length));
  return tied < 0 ? shared : shared.slice(0, tied);
}

/** Adds the rest of the text to `pieces`. Of the `earlier` ones, any that fits is used again. */
function cutUp(
  source: string,
  pieces: Placed[],
  size: number,
  isTied: (cut: number) => boolean,
  around: Surroundings,
  earlier?: Placed[],
): void {
  const known = earlier && new Map<number | string, Placed>();
  for (const placed of earlier ?? []) {
    known!.set(placed.start, placed).set(placed.piece.body, placed);
  }
  let start = 0, head = "";

  const fits = ({ piece }: Placed): boolean => {
    const cut = start + piece.body.length;
    return piece.head === head && source.startsWith(piece.body, start) &&
      probeAt(source, cut) === piece.probe && !isTied(cut);
  };
  const place = (piece: Piece): Placed => ({ piece, start, line: around.line, part: undefined });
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
      const own = known ? JSON.parse(JSON.stringify(excerpt)) : excerpt;
      const piece = readPiece(own, around, same?.piece);
      if (piece) return place(piece);
      // Doubling keeps the work linear, however many cuts fail.
      const { length } = excerpt.body;
      reach.least = length > reach.patience ? length + 1 : 2 * length;
      if (length > reach.patience) reach.patience = 4 * length;
    }
  };

  const pass = ({ piece: { body, lines, nodes, work, seam } }: Placed): void => {
    pay(around, nodes, work, around.line);
    start += body.length;
    around.line += lines;
    head = seam[0] === "table" ? HEADER : "";
  };
  pieces.forEach(pass);
  do pass(pieces[pieces.push(next()) - 1]); while (start < source.length);
}

function pay(around: Surroundings, nodes: number, work: number, line: number): void {
  around.nodes -= nodes;
  around.work -= work;
  const name = around.work < 0 ? "work" : around.nodes < 0 && "nodes";
  if (name) throw new LimitError(name, around.grammar.limits[name], line + 1);
}
