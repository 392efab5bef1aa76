/** The `parser` option. */
import { mustBeReady } from "../errors/promises.ts";
import { isPlainlyWithin } from "../limits/check_source.ts";
import { tooDeep } from "../limits/depth.ts";
import type { Options, Parser } from "../options/options.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { find, walk } from "../tree/walk.ts";
import { beyondGfm, type Grammar, unitsFor } from "./grammar.ts";
import { type Ask, suppliedReferences } from "./supplied_references.ts";
import type { Syntax } from "./unit.ts";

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
  const { reading, refining } = unitsFor(grammar, source, references);
  const tree = askParser(parser, source, grammar, reading);
  if (!tree) return;
  const carried = {};
  for (const unit of refining) unit.refine?.(tree, source, carried);
  if (source.includes("<") && find(tree, (node) => node.type === "html")) tree.source = source;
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
  const gfmUnits = GFM.filter((name) => switches[name]).length;
  const others = beyondGfm(reading);
  if (gfmUnits % GFM.length !== 0 || !others.every((unit) => unit.inertInCode)) return;
  const tree = mustBeReady(parser(source, { gfm: gfmUnits > 0 }), "parser") as Root | undefined;
  if (!tree) return;
  if (tree.type !== "root" || !Array.isArray(tree.children)) {
    throw new TypeError("parser must return an mdast root, or nothing");
  }
  // Whether the document is too deep, and where, is for the default parser to say.
  if (tooDeep(tree, limits.depth)) return;
  return others.length === 0 || areAllInert(others, tree, source) ? tree : undefined;
}

/** Whether the marks that made these units needed all lie in code blocks, as `///` and `$` often do. */
function areAllInert(units: Syntax[], tree: Root, source: string): boolean {
  let prose = "", done = 0;
  walk(tree as Node, ({ type, position }) => {
    if (type === "paragraph" || type === "table") return "skip";
    if (type !== "code" || !position) return;
    prose += source.slice(done, position.start.offset) + "code";
    done = position.end.offset ?? done;
  });
  prose += source.slice(done);
  return units.every((unit) => unit.needed?.(prose) === false);
}
