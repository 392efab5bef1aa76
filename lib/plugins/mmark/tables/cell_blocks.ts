/** A block table's cell is scattered over many lines, so it is parsed as a document of its own. */
import type * as Mdast from "mdast";
import type { CompileContext } from "mdast-util-from-markdown";
import type {} from "micromark-extension-gfm-footnote";
import type { Extension, ParseContext, Tokenizer } from "micromark-util-types";
import { ContentError } from "../../../errors/problem.ts";
import { openBudget } from "../../../limits/budget.ts";
import { LimitError } from "../../../limits/limit_error.ts";
import { limitsOf } from "../../../options/limits.ts";
import { readTree } from "../../../syntax/events.ts";
import type { Node, Root } from "../../../tree/nodes.ts";
import { walk } from "../../../tree/walk.ts";

type Point = NonNullable<Mdast.Node["position"]>["start"];

/** A cell's part of one line. */
export interface Slice {
  text: string;
  start: Point;
}

/** The document's own check cannot see into cells, and there may be many, so each gets little. */
const LIMITS = limitsOf({ limits: { depth: 30, work: 5000 } });

/** The blocks in a cell, read with the document's syntax and placed in the document's source. */
export function blocksOfCell(cell: Slice[], parser: ParseContext, outer: CompileContext): Node[] {
  const slices = dedent(cell);
  const source = slices.map(({ text }) => text).join("\n");
  if (!source.trim()) return [];
  const tree = parseCell(source, parser, outer, cell[0].start.line);
  const place = ({ line, column }: Point): Point => {
    const { start } = slices[line - 1];
    return { ...start, column: start.column + column - 1, offset: start.offset! + column - 1 };
  };
  walk(tree as Node, (node) => {
    const { position } = node;
    if (position) node.position = { start: place(position.start), end: place(position.end) };
    // As in GFM, a pipe is escaped even in code.
    if (node.type === "code" || node.type === "inlineCode") {
      node.value = node.value.replaceAll("\\|", "|");
    }
  });
  return tree.children;
}

function parseCell(
  source: string,
  parser: ParseContext,
  outer: CompileContext,
  line: number,
): Root {
  const extensions = [
    parser.constructs as Extension,
    sharingDefinitions(parser),
  ];
  // The transforms are left out, since they run on the whole document afterwards.
  const { enter, exit, canContainEols } = outer.config;
  try {
    const work = openBudget("work", LIMITS, source.length);
    const bounds = { depth: LIMITS.depth, math: true, work };
    return readTree(source, extensions, [{ enter, exit, canContainEols }], bounds);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new ContentError("a table's cell has too many marks or nests too deeply; split it", line);
  }
}

/** Reads nothing, but tells the cell's parser which links and footnotes the document defines. */
function sharingDefinitions({ defined, gfmFootnotes }: ParseContext): Extension {
  const tokenize: Tokenizer = function (_effects, _ok, nok) {
    Object.assign(this.parser, { defined, gfmFootnotes });
    return nok;
  };
  return { document: { null: [{ tokenize }] } };
}

/** Takes off the padding: all space at the end, and what the lines have in common at the start. */
function dedent(slices: Slice[]): Slice[] {
  const indents = slices.map(({ text }) => text.search(/[^ \t]/)).filter((size) => size >= 0);
  const size = indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
  return slices.map(({ text, start }) => ({
    text: text.slice(size).trimEnd(),
    start: { ...start, column: start.column + size, offset: start.offset! + size },
  }));
}
