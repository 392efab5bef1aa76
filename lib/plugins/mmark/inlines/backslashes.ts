/** Mmark escapes fewer marks than CommonMark. Before the others a backslash is text, as in `'\'`. */
import type { Construct, Extension } from "micromark-util-types";

const BACKSLASH = 92;
/** Mmark lacks `\@` too, but here that keeps `[\@name]` from being a citation. */
const NEVER_ESCAPED = new Set([..."\"%',/;=?"].map((mark) => mark.charCodeAt(0)));

const plainBackslash: Construct = {
  tokenize: (effects, ok, nok) => (backslash) => {
    effects.enter("data");
    effects.consume(backslash);
    effects.exit("data");
    return (code) => NEVER_ESCAPED.has(code!) ? ok(code) : nok(code);
  },
};

export const backslashes: Extension = { text: { [BACKSLASH]: plainBackslash } };
