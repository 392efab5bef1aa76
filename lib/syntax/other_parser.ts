/** The `parser` option. */
import { mustBeReady } from "../errors/promises.ts";
import { isPlainlyWithin } from "../limits/check_source.ts";
import { SHALLOW, tooDeep } from "../limits/depth.ts";
import type { Options, Parser } from "../options/options.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { beyondGfm, type Grammar, unitsFor } from "./grammar.ts";
import { type Ask, suppliedReferences } from "./supplied_references.ts";
import type { Syntax } from "./unit.ts";

/** Our own parser. Its trees are `SHALLOW`, and it asks for each piece of a text that it declines. */
export interface PieceParser extends Parser {
  /** The tree of a piece that needs the `reading` units, and the labels that it defines. */
  readPiece?(
    this: Parser,
    text: string,
    labels: Set<string>,
    grammar: Grammar,
    reading: Syntax[],
  ): { tree: Root; defines: string[] } | undefined;
}

/** A parser is asked for all of GitHub's extensions, or for none. */
const GFM = ["tables", "strikethrough", "autolinks", "taskLists", "footnotes"] as const;

/** The `parser` option, checked. */
export function parserOf({ parser }: Options): Parser | undefined {
  if (parser === undefined || typeof parser === "function") return parser;
  throw new TypeError(
    `parser must be a function, such as nativeParser from "@typecase/typecase/native", ` +
      `but received ${JSON.stringify(parser)}`,
  );
}

/** The tree from `parser`, unless the document needs more than it can read, or it declines. */
export function parseWith(
  parser: Parser,
  source: string,
  grammar: Grammar,
  ask?: Ask,
): Root | undefined {
  const references = ask && suppliedReferences(grammar.switches, ask);
  // A parser reads GitHub's extensions by itself, so the text is not searched for their marks.
  const units = grammar.units.filter((unit) => !unit.gfm);
  const { reading, refining } = unitsFor({ ...grammar, units }, source, references);
  const tree = askParser(parser, source, grammar, reading);
  if (!tree) return;
  const carried = {};
  for (const unit of refining) unit.refine?.(tree, source, carried);
  // Not `find`, which the client's bundle would hold for this alone.
  if (source.includes("<")) {
    walk(tree, ({ type }) => {
      if (type !== "html") return;
      tree.source = source;
      return "stop";
    });
  }
  return tree;
}

/** The same for a text that needs the `reading` units, but not refined. */
export function askParser(
  parser: Parser,
  source: string,
  { limits, switches }: Grammar,
  reading: Syntax[],
): Root | undefined {
  // It reads the text whole, and its nodes are counted only once they are made.
  if (source.length > 2 * limits.nodes) return;
  // Costly marks that are excused as code might be no code to another parser.
  if (!isPlainlyWithin(source, limits, Boolean(switches.math))) return;
  const gfm = Boolean(switches.tables);
  if (GFM.some((name) => !switches[name] === gfm)) return;
  const others = beyondGfm(reading);
  if (!others.every((unit) => unit.inertIn)) return;
  const tree = mustBeReady(parser(source, { gfm }), "parser") as Root | undefined;
  if (!tree) return;
  if (tree.type !== "root" || !Array.isArray(tree.children)) {
    throw new TypeError("parser must return an mdast root, or nothing");
  }
  // Whether the document is too deep, and where, is for the default parser to say.
  const isShallow = "readPiece" in parser && limits.depth >= SHALLOW;
  if (!isShallow && tooDeep(tree, limits.depth)) return;
  return others.every((unit) => isInert(unit, tree, source)) ? tree : undefined;
}

/** Whether the marks that made a unit needed all lie where they are inert, as `///` and `$` often do. */
function isInert({ inertIn, needed }: Syntax, tree: Root, source: string): boolean {
  let prose = "", done = 0;
  walk(tree as Node, ({ type, position }) => {
    if (type === "paragraph" || type === "heading" || type === "table") return "skip";
    if (!position || !inertIn!.includes(type)) return;
    prose += source.slice(done, position.start.offset) + type;
    done = position.end.offset ?? done;
  });
  return !needed!(prose + source.slice(done));
}
