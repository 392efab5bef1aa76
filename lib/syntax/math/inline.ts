import { asciiDigit, markdownLineEndingOrSpace } from "micromark-util-character";
import type { Code, Construct, State } from "micromark-util-types";
import { verbatimToken } from "../verbatim_token.ts";
import { BACKSLASH, DOLLAR, INLINE } from "./tokens.ts";

const BACKTICK = 96;
const LEFT_BRACE = 123;
const RIGHT_BRACE = 125;

/** Dollars within `\text{…}` do not end the search. A limit on them keeps the time linear. */
const MAX_INNER_DOLLARS = 16;

/**
 * `$$…$$`, and `$…$` by Pandoc's rule: no space just inside either dollar, and no digit just after
 * the second. A backtick ends the search, so that a dollar in a code span closes nothing.
 */
export const inlineMath: Construct = {
  name: "mathText",
  tokenize(effects, ok, nok) {
    if (this.previous === DOLLAR && this.events.at(-1)?.[1].type === "data") return nok;
    const { take, end } = verbatimToken(effects, INLINE);
    let display = false;
    let blank = true;
    let afterSpace = false;
    let command = "";
    let textDepth = 0;
    let innerDollars = 0;

    function then(code: Code, next: State): State {
      take(code);
      return next;
    }

    const opened: State = (code) => {
      if (code !== DOLLAR) return markdownLineEndingOrSpace(code) ? nok(code) : inside(code);
      display = true;
      return then(code, (next) => next === DOLLAR ? nok(next) : inside(next));
    };

    const inside: State = (code) => {
      if (code === null || code === BACKTICK) return nok(code);
      if (code === DOLLAR) {
        if (display) return then(code, secondDollar);
        if (textDepth === 0) return afterSpace ? nok(code) : then(code, closed);
        if (++innerDollars > MAX_INNER_DOLLARS) return nok(code);
      }
      if (code === LEFT_BRACE && (textDepth > 0 || command === "text")) textDepth++;
      if (code === RIGHT_BRACE && textDepth > 0) textDepth--;
      command = command && command.length < 5 ? command + String.fromCharCode(code) : "";
      afterSpace = markdownLineEndingOrSpace(code);
      blank &&= afterSpace;
      return then(code, code === BACKSLASH ? escaped : inside);
    };

    const escaped: State = (code) => {
      if (code === null) return nok(code);
      command = String.fromCharCode(code);
      return then(code, inside);
    };

    const secondDollar: State = (code) => {
      if (code !== DOLLAR) return inside(code);
      return blank ? nok(code) : then(code, closed);
    };

    const closed: State = (code) => {
      if (!display && asciiDigit(code)) return nok(code);
      end();
      return ok(code);
    };

    return (code) => then(code, opened);
  },
};
