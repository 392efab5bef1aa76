/** Mends the end of a text that is still growing, with no knowledge of code blocks. */
import type { Extensions, MathOptions } from "../../options/presets.ts";
import { mask, mendInline } from "./inline.ts";

/** A last line that may yet be a marker, a rule, an underline or a fence, or that is a definition. */
const UNDECIDED =
  /^(?:[-+*_=#>:|~`\s]|\d\d?(?:[.)]|$)|\[[ xX]\]|\[[xX]?|\[\^[^\]]+\]:)*$|^[\s>]*\[[^^\]][^\]]*\]:\s*\S*(?: +(?:["'(].*)?)?$/;

/** All up to the last place where inline syntax starts afresh: a marker, or the end of a block. */
const EARLIER =
  /^(?:[^]*\n)?[ \t>]*(?:(?:[-+*:]|\d+[.)]|\[\^.*?\]:)[ \t]|#+ (?:.*\n)?|(?:```[^`\n]*|~~~.*|[-=*_]+ *)(?:\n|$)|\n)/;

const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[-\t >:|]+$/m;

/**
 * Code and escapes, in group 1, or else a formula, which is half-written if it has a later group.
 * One dollar follows Pandoc's rule, as the parser does, and two plain words show it to be prose.
 */
const FORMULA =
  /(`+[^`]*`*|\\[^([])|(?:\$\$|\\[([])[^`]*?(?:\$\$|\\[)\]]|($))|\$(?!\s)(?:[^$`]*[^\s$]\$(?!\d|$)|(?!\d|.*[a-z]{2} [a-z]{2})[^$`\n]*(?:\$|($)))/g;

/** Bounds on the work. A longer line or block is left as it is. */
const LONGEST = 5000;
const MOST_STEPS = 8;

/** The text with its half-written syntax closed, or held back where that cannot be done. */
export function mend(text: string, switches: Extensions, steps = MOST_STEPS): string {
  const { math, tables, strikethrough } = switches;
  const start = text.lastIndexOf("\n\n") + 1;
  const again = (shorter: string): string => steps ? mend(shorter, switches, steps - 1) : shorter;
  if (text.length - text.lastIndexOf("\n") > LONGEST) return text;

  let halfFormula = -1;
  let plain = text.slice(start);
  if (math) {
    plain = plain.replace(FORMULA, (all, other, open, openDollar, index) => {
      if (other || all[0] === "\\" && !(math as MathOptions).brackets) return all;
      if ((open ?? openDollar) === "") halfFormula = index;
      return mask(all);
    });
  }
  if (halfFormula >= 0) return again(text.slice(0, start + halfFormula));

  const lines = plain.split("\n");
  let row = lines.pop()!;
  const held = UNDECIDED.test(row) ? row : undefined;
  if (held !== undefined) {
    text = text.slice(0, text.length - held.length);
    plain = plain.slice(0, plain.length - held.length);
    row = lines.pop() ?? "";
  }

  const inTable = tables && plain.includes("|") && DELIMITER_ROW.test(plain);
  // The quote marks and indent of a header row. With no pipe to start it, only the next line tells.
  const lead = tables && !inTable && !/^[\s>]*\|/.test(lines.pop() ?? "") &&
    (/--/.test(held ?? "") ? /^[\s>]*(?=.*\|)/ : /^[\s>]*(?=\|)/).exec(row)?.[0];
  const isHeader = typeof lead === "string";
  const tail = plain.replace(inTable || isHeader ? /^[^]*(?:\n|(?<!\\)\|)/ : EARLIER, "");
  if (tail.length > LONGEST) return text;

  const mended = mendInline(tail, strikethrough);
  if (typeof mended !== "string") {
    const [cut, words = 0] = mended;
    const at = text.length - tail.length + cut;
    return again(text.slice(0, at) + text.slice(at + 1, at + 1 + words));
  }
  if (!isHeader) return mended ? text.trimEnd() + mended : text;
  const cells = row.slice(lead.length + 1).trimEnd().split(/(?<!\\)\|(?!$)/);
  return `${text.trimEnd()}${mended}\n${lead}${"|-".repeat(cells.length)}`;
}
