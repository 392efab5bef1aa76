import type { Construct, State } from "micromark-util-types";
import { endsLine } from "../line_end.ts";
import { sourceOf } from "../look_ahead.ts";
import { matchesAt } from "../matches_at.ts";
import { tiesOf } from "../unit.ts";
import { verbatimToken } from "../verbatim_token.ts";
import { isTex } from "./brackets.ts";
import { BLOCK } from "./tokens.ts";

/** From a `$$` that starts a line to a `$$` that ends one, or from such a `\[` to such a `\]`. */
export const blockMath: Construct = {
  name: "mathFlow",
  concrete: true,
  tokenize(effects, ok, nok) {
    const last = endOfBlock(sourceOf(this), this.now().offset);
    if (last === undefined) return nok;
    const { take, end } = verbatimToken(effects, BLOCK);

    const inside: State = (code) => {
      const atLineEnd = endsLine(code);
      if (atLineEnd && (this.interrupt || this.now().offset >= last)) {
        end();
        return ok(code);
      }
      if (code === null) return nok(code);
      take(code);
      return atLineEnd ? lineStart : inside;
    };
    // A lazy line is outside the quote or item in which the formula began.
    const lineStart: State = (code) => this.parser.lazy[this.now().line] ? nok(code) : inside(code);
    return inside;
  },
};

/** The blocks of several lines, and each lone mark, which the line below may keep from closing one. */
export function blocksIn(source: string): [from: number, to: number][] {
  const ties = tiesOf(/(?:\$\$|\\])(?<=^[ \t>]*..)(?=[ \t]*$)/gm, source);
  for (const { index } of source.matchAll(/\$\$|\\\[/g)) {
    const end = endOfBlock(source, index) ?? index;
    if (source.slice(index, end).includes("\n")) ties.push([index, end]);
  }
  return ties;
}

/** The offset after the mark that closes a block which starts at `start`, if there is one. */
function endOfBlock(source: string, start: number): number | undefined {
  if (!matchesAt(/\$\$(?!\$)|\\\[/y, source, start)) return;
  const opener = source.slice(start, start + 2);
  const closer = opener === "$$" ? opener : "\\]";
  const marks = /\\.|\$\$/g;
  marks.lastIndex = start + 2;
  let mark = marks.exec(source);
  while (mark && mark[0] !== opener && mark[0] !== closer) mark = marks.exec(source);
  if (mark?.[0] !== closer) return;
  const end = marks.lastIndex;
  const tex = source.slice(start + 2, mark.index);
  if (opener !== closer && !isTex(tex.replace(/\n[ \t>]*/g, "\n"))) return;
  if (!matchesAt(/[ \t]*(?:\n|$)/y, source, end) || !/[^\s>]/.test(tex) || /```|~~~\n/.test(tex)) {
    return;
  }
  if (!/\n[ \t>]*\n/.test(tex)) return end;
  // Past a blank line, the `$$` may be the start of another formula, so only a clear fence counts.
  const fenced = /^[ \t]*\n/.test(tex) && /\n[ \t>]*$/.test(tex);
  return fenced && matchesAt(/[ \t]*(?:$|\n[ \t>]*(?:\n|$))/y, source, end) ? end : undefined;
}
