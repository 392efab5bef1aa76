import { markdownLineEnding } from "micromark-util-character";
import type { Construct, State } from "micromark-util-types";
import { matchesAtAny } from "./matches_at.ts";
import type { Syntax } from "./unit.ts";

const LESS_THAN = 60;
const GREATER_THAN = 62;

/** An open tag on one line (CommonMark 6.6). */
const OPEN_TAG =
  /^<[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*[ \t]*\/?>$/i;

/** Far longer than a real tag, and short enough for the pattern's stack. */
const LONGEST = 4000;

const tag: Construct = {
  tokenize(effects, ok, nok): State {
    let length = 0;
    const inside: State = (code) => {
      if (code === null || markdownLineEnding(code) || length > LONGEST) return nok(code);
      if (code === LESS_THAN && length > 0) return nok(code);
      if (length++ === 0) {
        effects.enter("htmlText");
        effects.enter("htmlTextData");
      }
      effects.consume(code);
      if (code !== GREATER_THAN) return inside;
      effects.exit("htmlTextData");
      return OPEN_TAG.test(this.sliceSerialize(effects.exit("htmlText"))) ? ok : nok;
    };
    return inside;
  },
};

/** CommonMark allows `<a href=/a/b>`, but micromark ends an unquoted value at its first slash. */
export const unquotedSlashes: Syntax = {
  needed: (source) =>
    matchesAtAny(/=[^\s"'=<>`]*\/[^\s>]/y, source, "=") &&
    /<[a-z][a-z\d-]*[ \t](?:[^<>\n]*[ \t])?[\w:.-]+=[^\s"'=<>`]*\/[^\s>]/i.test(source),
  inertIn: ["code"],
  micromark: { text: { [LESS_THAN]: tag } },
};
