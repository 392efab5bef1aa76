/** Parsing one piece of a text. */
import type { Bounds } from "../../limits/check_blocks.ts";
import { LimitError } from "../../limits/limit_error.ts";
import { openMemory } from "../../limits/weight.ts";
import { countLines } from "../../text/lines.ts";
import type { Root } from "../../tree/nodes.ts";
import { copyTree, walk } from "../../tree/walk.ts";
import { readTree } from "../events.ts";
import { beyondGfm, type Grammar, unitsFor } from "../grammar.ts";
import type { PieceParser } from "../other_parser.ts";
import { type Ask, suppliedReferences } from "../supplied_references.ts";
import type { Syntax } from "../unit.ts";
import { dropProbe, type Seam } from "./cuts.ts";
import { grow } from "./grow.ts";
import { shareLabels } from "./labels.ts";

/** Rows are read alike below any header, so the rest of a table is read below this one. */
export const HEADER = "a|a\n-|-\n";

/** The text that the parser is given. */
export interface Excerpt {
  /** `HEADER` if it starts inside a table, or else nothing. */
  head: string;
  body: string;
  /** The start of the next piece. The last one has none. */
  probe: string;
}

/** A parsed piece. Nothing in it depends on where it stands in the text. */
export interface Piece extends Excerpt {
  /** Its positions count from the start of `head`. */
  tree: Root;
  /** The tree before it was refined, if the text is changing and this is its end. */
  unrefined?: Root;
  seam: Seam;
  units: Syntax[];
  /** The line ends in `body`. */
  lines: number;
  nodes: number;
  work: number;
  hasHtml: boolean;
  defines: string[];
  /** The labels that it looked up, and whether it took each for defined. */
  assumed: Map<string, boolean>;
  /** The labels that the `parser` option was given, if that has read it. Any may have counted. */
  given?: Set<string>;
  /** What `resolveReference` answered, as JSON. */
  supplied: Map<string, string>;
  /** Once it is refined: what the units carried into it and out of it, as JSON. */
  carried?: [before: string, after: string];
}

/** What a piece needs to know of the whole text. */
export interface Surroundings {
  grammar: Grammar;
  labels: Set<string>;
  ask?: Ask;
  parser?: PieceParser;
  isChanging?: boolean;
  /** The lines above the piece. */
  line: number;
  /** What is left of the limits. */
  work: number;
  nodes: number;
}

/** Gives nothing if the cut at its end proves unsound. An `earlier` piece may be the start of it. */
export function readPiece(
  excerpt: Excerpt,
  around: Surroundings,
  earlier?: Piece,
): Piece | undefined {
  try {
    return read(excerpt, around, earlier);
  } catch (error) {
    if (!(error instanceof LimitError && error.line)) throw error;
    throw new LimitError(
      error.limit,
      error.maximum,
      error.line + around.line - countLines(excerpt.head),
    );
  }
}

function read(excerpt: Excerpt, around: Surroundings, earlier?: Piece): Piece | undefined {
  const { head, body, probe } = excerpt;
  const { grammar, labels, ask, parser } = around;
  const text = head + body + probe;
  const supplied = new Map<string, string>();
  const references = ask && suppliedReferences(grammar.switches, recording(ask, supplied));
  const { reading, refining } = unitsFor(grammar, text, references);
  const lines = countLines(body);
  const canGrow = around.isChanging && !head && beyondGfm(reading).length === 0;
  const start = earlier?.unrefined && earlier;
  const grown = canGrow && grow(body, probe, start?.body, start?.unrefined?.children);
  const isEnd = canGrow && !probe;
  const quick = parser?.readPiece?.(text, labels, grammar, reading);
  const { tree, work, defines, assumed } = grown
    ? { work: 0, defines: [], assumed: new Map(), ...start, tree: grown }
    : quick
    ? { ...quick, work: 0, assumed: new Map() }
    : readByDefault(text, reading, probe ? countLines(head) + lines + 1 : Infinity, around);

  if (probe && grammar.units.some((unit) => unit.runsOn?.(tree, text))) return;
  const seam = probe && !grown ? dropProbe(tree, text, head.length + body.length) : [];
  if (seam === false) return;
  // The root is not counted, nor the header, nor a block that the next piece counts.
  let nodes = -1 - (head ? 5 : 0) - seam.length, hasHtml = false;
  walk(tree, ({ type }) => {
    nodes++;
    hasHtml ||= type === "html";
  });
  return {
    head,
    body,
    probe,
    tree: isEnd ? copyTree(tree) : tree,
    unrefined: isEnd ? tree : undefined,
    seam,
    units: refining,
    lines,
    nodes,
    work,
    hasHtml,
    defines,
    assumed,
    given: quick && labels,
    supplied,
    carried: undefined,
  };
}

function readByDefault(
  text: string,
  units: Syntax[],
  probeLine: number,
  around: Surroundings,
): Pick<Piece, "tree" | "work" | "defines" | "assumed"> {
  const { grammar: { limits, switches }, labels } = around;
  let spent = 0, work = 0;
  const bounds: Bounds = {
    depth: limits.depth,
    math: Boolean(switches.math),
    hold: openMemory(limits, around.nodes, text.length),
    work(amount, line = 0): void {
      spent += amount;
      if (line < probeLine) work += amount;
      if (spent > around.work) throw new LimitError("work", limits.work, line);
    },
  };
  const assumed = new Map<string, boolean>();
  let defines!: string[];
  const tree = readTree(
    text,
    units.flatMap((unit) => unit.micromark ?? []),
    units.flatMap((unit) => unit.fromMarkdown ?? []),
    bounds,
    (parser) => {
      defines = shareLabels(parser, (label) => {
        assumed.set(label, own.has(label) || labels.has(label));
        return assumed.get(label)!;
      });
      const own = new Set(defines);
    },
  );
  return { tree, work, defines, assumed };
}

function recording(ask: Ask, answers: Map<string, string>): Ask {
  return (label) => {
    answers.set(label, JSON.stringify(ask(label)));
    return ask(label);
  };
}

/** Whether parsing the piece again, with `carried` from the one above, would give the same tree. */
export function isCurrent(piece: Piece, { labels, ask }: Surroundings, carried: string): boolean {
  if (piece.carried && piece.carried[0] !== carried) return false;
  if (piece.given && piece.given !== labels) return false;
  for (const [label, isDefined] of piece.assumed) if (labels.has(label) !== isDefined) return false;
  for (const [label, json] of piece.supplied) {
    if (JSON.stringify(ask!(label)) !== json) return false;
  }
  return true;
}

/** Lets the units change the tree, unless they have. Gives what they carry to the next piece. */
export function refinePiece(piece: Piece, before: string): string {
  if (!piece.carried) {
    const carried = JSON.parse(before);
    const text = piece.head + piece.body + piece.probe;
    for (const unit of piece.units.splice(0)) unit.refine?.(piece.tree, text, carried);
    piece.carried = [before, JSON.stringify(carried)];
  }
  return piece.carried[1];
}
