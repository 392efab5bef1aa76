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
  /(```|~~~|\$\$)[^]*?(?:\1|$)|<(pre|script|style|textarea)\b[^]*?(?:<\/\2>|$)|<!--[^]*?(?:-->|$)/gi;
/** A run of lines that starts as neither indented code nor raw HTML does. */
const PROSE = /^ {0,3}[^\s<]/;
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[ |:-]+$/m;

/** The fewest nodes that each match stands for. */
type Signs = [nodes: number, RegExp][];

/** A mark, and what follows it in the same block. */
const INLINE: Signs = [[
  2,
  /(?:\B([*`])[^\s*`][^\n*`|]*\1|\b_[^\s_][^\n_|]*_\b|]\([^\s()]*\))(?= *[^\s|*`])/g,
]];
/** Cells and rows, and the text in cells. */
const IN_TABLE: Signs = [[1, /\|(?!$)/gm], [1, /[^\s|][^\n|]*/g], [1, /\n/g], ...INLINE];
/** A paragraph and its text, or a hard break and the next; items; their text, and headings. */
const IN_PROSE: Signs = [
  [2, /(?:^|(?:\\| {2})\n)\p{L}/gu],
  [1, /^ *(?:[-*+]|\d+\.)(?!\S)/gm],
  [2, /^ *(?:[-*+]|\d+\.|#{1,6}) +\S/gm],
  ...INLINE,
];

/** A shorter text is soon parsed, and so is counted exactly. In characters. */
const SHORT = 100_000;

export function checkPlainNodes(source: string, limit: number, tables: boolean): void {
  if (source.length <= Math.max(limit, SHORT)) return;
  let nodes = 0;
  for (const lines of source.replace(VERBATIM, "<").split(/\n\n+/)) {
    if (!PROSE.test(lines)) continue;
    const isTable = tables && DELIMITER_ROW.test(lines);
    const signs = isTable ? IN_TABLE : IN_PROSE;
    nodes += Math.max(2, signs.reduce((sum, [size, sign]) => sum + size * count(lines, sign), 0));
    if (nodes > limit) throw new LimitError("nodes", limit);
  }
}
