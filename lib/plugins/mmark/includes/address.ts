/** What stands in an include's brackets: which lines to take, and what to put before each. */
import { RE2JS } from "re2js";
import type { Spend } from "../../../limits/budget.ts";

/** A line's number, or a regular expression. */
type Bound = number | string;
type Range = [from: Bound, to: Bound | undefined];

const MAX_LENGTH = 500;
const BOUND = String.raw`\d+|/(?:\\.|[^\\])+?/`;
const PART = String.raw`\s*(?:prefix=("[^"]*"|'[^']*')|(${BOUND})\s*,\s*(${BOUND})?)\s*(?:;|$)`;

export function readAddress(address: string): { range?: Range; prefix: string } {
  if (address.length > MAX_LENGTH) {
    throw new Error(`the address is longer than ${MAX_LENGTH} characters`);
  }
  let range: Range | undefined, prefix: string | undefined;
  const parts = new RegExp(PART, "y");
  while (address.slice(parts.lastIndex).trim()) {
    const [part, quoted, from, to] = parts.exec(address) ?? [];
    if (!part || (quoted ? prefix !== undefined : range)) {
      throw new Error(
        `cannot read the address [${address}]; write [3,5], [3,], [/start/,/end/] or [prefix="> "]`,
      );
    }
    if (quoted) prefix = quoted.slice(1, -1);
    else range = [toBound(from!), to ? toBound(to) : undefined];
  }
  return { range, prefix: prefix ?? "" };
}

function toBound(written: string): Bound {
  return written.startsWith("/") ? written.slice(1, -1) : Number(written);
}

/**
 * The lines from one bound up to the other. As in Mmark, the last line is left out if it is given
 * by number or matches at its very start. The first is always taken.
 */
export function selectLines(lines: string[], [from, to]: Range, spend: Spend): string[] {
  const first = typeof from === "number" ? Math.max(from - 1, 0) : search(lines, from, 0, spend)[0];
  if (first >= Math.max(lines.length, 1)) {
    throw new Error(`the address starts at line ${from}, but the last line is ${lines.length}`);
  }
  if (to === undefined) return lines.slice(first);
  if (typeof to === "string") {
    const [last, column] = search(lines, to, first + 1, spend);
    return lines.slice(first, column === 0 ? last : last + 1);
  }
  if (to <= first) throw new Error(`the address ends at line ${to}, before its start`);
  return lines.slice(first, Math.max(to - 1, first + 1));
}

/** RE2 is the dialect that Mmark reads, and no pattern makes it backtrack without end. */
function search(
  lines: string[],
  pattern: string,
  from: number,
  spend: Spend,
): [line: number, column: number] {
  const expression = RE2JS.compile(pattern);
  const size = expression.programSize();
  spend(size * 100);
  for (let index = from; index < lines.length; index++) {
    spend(size * (lines[index].length + 1));
    const matcher = expression.matcher(lines[index]);
    if (matcher.find()) return [index, matcher.start()];
  }
  throw new Error(`no line${from ? ` after line ${from}` : ""} matches /${pattern}/`);
}
