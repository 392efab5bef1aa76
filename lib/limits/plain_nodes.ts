/**
 * Counts, from below, the nodes that a text will have. So one with far too many is refused at
 * once, and not after the many seconds that it takes to parse up to the limit.
 *
 * @module
 */
import { LimitError } from "./limit_error.ts";
import { count } from "./weight.ts";

/** What may be code, a formula or raw HTML, however many blank lines it holds. */
const VERBATIM =
  /(```+|~~~+|\$\$)[^]*?(?:\1|$)|<(pre|script|style|textarea)\b[^]*?(?:<\/\2>|$)|<!--[^]*?(?:-->|$)/gi;
/** A run of lines that starts as neither indented code nor raw HTML does. */
const PROSE = /^ {0,3}[^\s<]/;
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[ |:-]+$/m;

/** Each match is two nodes at least: a parent, and text in it or beside it. */
const CELLS = /[^\s|](?:\\.|[^\n|])*/g;
const BLOCKS = /^(?:[-*+>]|#{1,6}|\d+\.) +\w/gm;
const INLINES = /(?<![\w\\])([*_`])\w+\1|\w\]\(/g;

export function checkPlainNodes(source: string, limit: number, tables: boolean): void {
  if (source.length <= limit) return;
  let nodes = 0;
  for (const lines of source.replace(VERBATIM, "<").split(/\n\n+/)) {
    if (!PROSE.test(lines)) continue;
    const isTable = tables && DELIMITER_ROW.test(lines);
    const blocks = isTable ? count(lines.replace(DELIMITER_ROW, ""), CELLS) : count(lines, BLOCKS);
    nodes += 2 * (Math.max(blocks, 1) + count(lines, INLINES));
    if (nodes > limit) throw new LimitError("nodes", limit);
  }
}
