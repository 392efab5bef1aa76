import type { Construct, State } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import { claiming } from "./delimiter_runs.ts";
import { matchesAtAny } from "./matches_at.ts";
import type { Syntax } from "./unit.ts";

const TILDE = 126;

/** What the two ends of a range are made of: letters, digits, units and currency signs. */
const WORD = "[\\p{L}\\p{N}\\p{M}\\p{Sc}\\p{So}%％‰]";
const IN_WORD = new RegExp(WORD, "u");
const TILDE_IN_WORD = new RegExp(`~(?<=${WORD}~)${WORD}`, "uy");

const plainTilde: Construct = {
  tokenize: (effects, ok): State => (code) => {
    effects.enter("data");
    effects.consume(code);
    effects.exit("data");
    return ok;
  },
};

const inWord = claiming(plainTilde, (before, after) => IN_WORD.test(before) && IN_WORD.test(after));

/** One `~` inside a word is text, as in the range `10~20`. Subscripts have a use for it. */
export function noIntraStrikethrough({ strikethrough, superSubscript }: Extensions): Syntax {
  return {
    needed: (source) =>
      Boolean(strikethrough) && !superSubscript && matchesAtAny(TILDE_IN_WORD, source, "~"),
    inertIn: ["code", "html"],
    micromark: { text: { [TILDE]: inWord } },
  };
}
