import type { Construct, State } from "micromark-util-types";
import { verbatimToken } from "../verbatim_token.ts";
import { INLINE } from "./tokens.ts";

/**
 * Whether the text between `\[` and `\]` is TeX. To many authors these are escaped brackets, as in
 * `\[1\]` or `\[sic\]`, so it must have space at both ends, a command, or a sign of a formula.
 */
export function isTex(text: string): boolean {
  return /^\s+\S[^]*\s$|\\[a-z]|(?<!\\)[=^{]|\b[a-z]_|[\w)] ?[+<>] ?[\w(]/i.test(text);
}

/**
 * `\(…\)` and `\[…\]`. A backtick ends the search, as it does for dollars. So does a second opener,
 * which keeps the time linear.
 */
export const bracketMath: Construct = {
  tokenize(effects, ok, nok) {
    const { take, end } = verbatimToken(effects, INLINE);
    let opener = "";
    let tex = "";

    /** Takes any character but a backtick, and lets `next` choose the state after it. */
    const step = (next: (mark: string) => State): State => (code) => {
      // micromark's codes for tabs and line ends are negative.
      const mark = code === null ? "`" : code < 0 ? " " : String.fromCharCode(code);
      if (mark === "`") return nok(code);
      take(code);
      if (opener) tex += mark;
      return next(mark);
    };
    const opened = step((mark) => "([".includes(opener = mark) ? inside : nok);
    const inside: State = step((mark) => mark === "\\" ? escaped : inside);
    const escaped = step((mark) =>
      mark === opener ? nok : mark === (opener === "(" ? ")" : "]") ? closed : inside
    );
    const closed: State = (code) => {
      tex = tex.slice(0, -2);
      if (opener === "(" ? !tex.trim() : !isTex(tex)) return nok(code);
      end();
      return ok(code);
    };
    return step(() => opened);
  },
};
