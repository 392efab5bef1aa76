/** Typographic quotes for a title, which is plain text and so has no way to escape a mark. */
import type { Options } from "../options/options.ts";
import { switchesOf } from "../options/switches.ts";
import { punctuate } from "../syntax/smart_punctuation.ts";
import { styleOf } from "../syntax/smart_punctuation/style.ts";
import { hideAddresses, hideHebrewMarks, OPAQUE } from "../syntax/smart_punctuation/verbatim.ts";
import type { Title } from "./source.ts";

const QUOTE = /["']/g;

/** What reads as code or as a measure, where a curly mark would be wrong. */
const VERBATIM = new RegExp(
  [
    /(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)/, // `"x"`
    /<[^\s\d<>][^<>]*>/, // <a href="x">, Cow<'a, str>
    /=(?:"[^"]*"|'[^']*')/, // --name="x"
    /\w[([](?:"[^"]*"|'[^']*')[)\]]/, // print("x"), row['id']
    /&'\w/, // &'a str
    /\d' ?\d{1,2}(?:\.\d+)?(?:"|'')/, // 5'10"
  ].map(({ source }) => source).join("|"),
  "g",
);

/**
 * Gives a function that sets quotes and apostrophes as in a post's text. Dashes, ellipses and
 * symbols stay as typed, or `--force` would lose a hyphen.
 */
export function typesetter(markdown: Options, titles: Title[]): (text: string) => string {
  const { smartPunctuation } = switchesOf(markdown);
  return (value) => {
    if (!smartPunctuation || typeof value !== "string" || value.search(QUOTE) < 0) return value;
    const style = styleOf(smartPunctuation);
    // A heading has been set as Markdown. Any straight mark that it still has is code, or escaped.
    if (!style.marks || titles.some((it) => it.titleIsHeading && it.title === value)) return value;
    const prose = value.replace(VERBATIM, (code) => OPAQUE.repeat(code.length));
    const text = hideHebrewMarks(hideAddresses(prose));
    const node = { type: "text" as const, value };
    punctuate({ text, pieces: [{ node, text, start: 0 }], runsOn: false }, QUOTE, style);
    return node.value;
  };
}
