import { factorySpace } from "micromark-factory-space";
import type { Construct, State, TokenType } from "micromark-util-types";
import { endsLine } from "./line_end.ts";
import type { Syntax } from "./unit.ts";

/** The value of the comment node that a `///` line becomes. */
export const SUMMARY_LINE = "///";

const TOKEN = "summaryLine" as TokenType;
const SLASH = 47;

/** A block, so that it ends the paragraph, list or table above it as a rule would. */
const line: Construct = {
  tokenize(effects, ok, nok): State {
    let slashes = 0;
    const end: State = (code) => endsLine(code) ? ok(code) : nok(code);
    const inside: State = (code) => {
      if (slashes === SUMMARY_LINE.length) {
        effects.exit(TOKEN);
        return factorySpace(effects, end, "whitespace")(code);
      }
      if (code !== SLASH) return nok(code);
      if (slashes++ === 0) effects.enter(TOKEN);
      effects.consume(code);
      return inside;
    };
    return inside;
  },
};

/** A line of `///` ends a summary, as in blackfridaytext. */
export function summaryLines(): Syntax {
  return {
    needed: (source) => /\/\/\/[ \t]*$/m.test(source),
    inertIn: ["code", "html"],
    micromark: { flow: { [SLASH]: line } },
    fromMarkdown: {
      enter: {
        [TOKEN](token): void {
          this.enter({ type: "comment", value: SUMMARY_LINE } as never, token);
          this.exit(token);
        },
      },
    },
  };
}
