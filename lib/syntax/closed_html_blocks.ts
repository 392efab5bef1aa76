/**
 * Some blocks of raw HTML run past blank lines to an end mark, or else to the end of the document
 * (CommonMark 4.6, kinds 1 to 5). With this unit, one whose end never comes does not start.
 */
import { htmlFlow } from "micromark-core-commonmark";
import type { Construct, ParseContext } from "micromark-util-types";
import { sourceOf } from "./look_ahead.ts";
import { matchesAt } from "./matches_at.ts";
import type { Syntax } from "./unit.ts";

const LESS_THAN = 60;

/** The start of such a block, after the marks of any quotes and lists. */
const OPENING =
  /<(?:(?:pre|script|style|textarea)(?=[\s>]|$)|!--|\?|!\[CDATA\[|!(?=[a-z]))(?<=^[ \t>*+\-\d.)]{0,99}<[^<]{1,8})/imy;

const END_MARKS: Record<string, string> = {
  "<!--": "-->",
  "<?": "?>",
  "<![cdata[": "]]>",
  "<!": ">",
};

/** For each opening's offset, its end mark's, or -1. A tag's must come before the next like it. */
function endsIn(source: string): Map<number, number> {
  const byOpening = new Map<string, number[]>();
  // A text is searched far faster for one character than for a pattern.
  for (let index = -1; (index = source.indexOf("<", index + 1)) >= 0;) {
    if (!matchesAt(OPENING, source, index)) continue;
    const opening = source.slice(index, OPENING.lastIndex).toLowerCase();
    if (!byOpening.has(opening)) byOpening.set(opening, []);
    byOpening.get(opening)!.push(index);
  }
  const ends = new Map<number, number>();
  for (const [opening, offsets] of byOpening) {
    const mark = END_MARKS[opening];
    const tag = new RegExp(`</${opening.replace(/\W/g, "")}>`, "i");
    let end = 0;
    offsets.forEach((offset, index) => {
      if (!mark) {
        const distance = source.slice(offset, offsets[index + 1]).search(tag);
        end = distance < 0 ? -1 : offset + distance;
      } else if (end >= 0 && end <= offset) end = source.indexOf(mark, offset + 1);
      ends.set(offset, end);
    });
  }
  return ends;
}

const endsByParser = new WeakMap<ParseContext, Map<number, number>>();

const block: Construct = {
  ...htmlFlow,
  name: "closedHtmlFlow",
  // Tried last, as the construct that it stands in for is.
  add: "after",
  tokenize(effects, ok, nok) {
    if (!endsByParser.has(this.parser)) endsByParser.set(this.parser, endsIn(sourceOf(this)));
    const isUnclosed = endsByParser.get(this.parser)!.get(this.now().offset) === -1;
    return isUnclosed ? nok : htmlFlow.tokenize.call(this, effects, ok, nok);
  },
};

export function closedHtmlBlocks(): Syntax {
  return {
    needed: (source) => [...endsIn(source).values()].includes(-1),
    inertIn: ["code"],
    ties: (source) => [...endsIn(source)].map(([start, end]) => [start, Math.max(start, end) + 1]),
    micromark: { disable: { null: ["htmlFlow"] }, flow: { [LESS_THAN]: block } },
  };
}
