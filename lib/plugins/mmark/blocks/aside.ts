/** `A> …`. It is tokenized as a quotation, so that the lists in and around it are as tight. */
import { factorySpace } from "micromark-factory-space";
import { markdownSpace } from "micromark-util-character";
import type { Construct, State, TokenType } from "micromark-util-types";
import type { Plugin } from "../../../options/options.ts";

const LETTER = "A".charCodeAt(0);
/** The first line's mark, which tells an aside from a quotation. */
const OPENER = "mmarkAsideOpener" as TokenType;

const container: Construct = {
  name: "mmarkAside",
  tokenize(effects, ok, nok) {
    const state = this.containerState!;
    const mark = state.open ? "blockQuoteMarker" : OPENER;
    const letter: State = (code) => {
      if (code !== LETTER) return nok(code);
      if (!state.open) effects.enter("blockQuote", { _container: true });
      effects.enter("blockQuotePrefix");
      effects.enter(mark);
      effects.consume(code);
      return bracket;
    };
    const bracket: State = (code) => {
      if (code !== ">".charCodeAt(0)) return nok(code);
      state.open = true;
      effects.consume(code);
      effects.exit(mark);
      return space;
    };
    const space: State = (code) => {
      const isSpace = markdownSpace(code);
      if (isSpace) {
        effects.enter("blockQuotePrefixWhitespace");
        effects.consume(code);
        effects.exit("blockQuotePrefixWhitespace");
      }
      effects.exit("blockQuotePrefix");
      return isSpace ? ok : ok(code);
    };
    return letter;
  },
  continuation: {
    tokenize: (effects, ok, nok) =>
      factorySpace(effects, effects.attempt(container, ok, nok), "linePrefix", 4),
  },
  exit(effects) {
    effects.exit("blockQuote");
  },
};

export function aside(): Plugin {
  return {
    micromark: { document: { [LETTER]: container } },
    fromMarkdown: {
      enter: {
        [OPENER]() {
          Object.assign(this.stack.at(-1)!, { type: "aside", block: true });
        },
      },
    },
  };
}
