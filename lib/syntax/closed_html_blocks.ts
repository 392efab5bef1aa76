/**
 * Some blocks of raw HTML run past blank lines to an end mark, or else to the end of the document
 * (CommonMark 4.6, kinds 1 to 5). With this unit, one whose end never comes does not start.
 */
import { htmlFlow } from "micromark-core-commonmark";
import type { Construct } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import type { Syntax } from "./unit.ts";

const LESS_THAN = 60;

/** The start of such a block, after the marks of any quotes and lists. */
const OPENING =
  /<(?:(?:pre|script|style|textarea)(?=[\s>]|$)|!--|\?|!\[CDATA\[|!(?=[a-z]))(?<=^[ \t>*+\-\d.)]{0,99}<[^<]{1,8})/gim;

const END_MARKS: Record<string, string> = {
  "<!--": "-->",
  "<?": "?>",
  "<![cdata[": "]]>",
  "<!": ">",
};

/** The offsets of the openings that have no end mark. A tag's must come before the next like it. */
function unclosedIn(source: string): Set<number> {
  const byOpening = new Map<string, number[]>();
  for (const { 0: written, index } of source.matchAll(OPENING)) {
    const opening = written.toLowerCase();
    if (!byOpening.has(opening)) byOpening.set(opening, []);
    byOpening.get(opening)!.push(index);
  }
  const unclosed = new Set<number>();
  for (const [opening, offsets] of byOpening) {
    const mark = END_MARKS[opening];
    const last = mark ? source.lastIndexOf(mark) : -1;
    offsets.forEach((offset, index) => {
      const isClosed = mark
        ? last > offset
        : source.slice(offset, offsets[index + 1]).toLowerCase().includes(`</${opening.slice(1)}>`);
      if (!isClosed) unclosed.add(offset);
    });
  }
  return unclosed;
}

export function closedHtmlBlocks(_: Extensions, source: string): Syntax {
  let unclosed: Set<number> | undefined;
  const block: Construct = {
    ...htmlFlow,
    name: "closedHtmlFlow",
    // Tried last, as the construct that it stands in for is.
    add: "after",
    tokenize(effects, ok, nok) {
      unclosed ??= unclosedIn(source);
      return unclosed.has(this.now().offset) ? nok : htmlFlow.tokenize.call(this, effects, ok, nok);
    },
  };
  return {
    needed: (text) => unclosedIn(text).size > 0,
    inertInCode: true,
    micromark: { disable: { null: ["htmlFlow"] }, flow: { [LESS_THAN]: block } },
  };
}
