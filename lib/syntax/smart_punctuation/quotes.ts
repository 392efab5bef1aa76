/** Decides which straight quotes open a quotation and which close one. */
import { matchesAt } from "../matches_at.ts";
import { OPAQUE } from "./verbatim.ts";

/** What a quote does. One that does neither is an apostrophe, or stands for feet or inches. */
export type Role = "open" | "close";

/** What is next to a quote. `cjk` is for scripts whose spaces do not tell where words end. */
type Neighbour = "space" | "bracket" | "punctuation" | "digit" | "cjk" | "word";

const CJK =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{sc=Thai}\uD840-\uD8BF\uFF01-\uFF65]/u;

function classify(character: string): Neighbour {
  if (/\s/.test(character)) return "space";
  if (/[\p{Ps}¿¡]/u.test(character)) return "bracket";
  if (/[\d¼-¾]/.test(character)) return "digit";
  if (character !== "·" && CJK.test(character)) return "cjk";
  return character !== OPAQUE && /[\p{P}\p{S}]/u.test(character) ? "punctuation" : "word";
}

const ASCII = Array.from({ length: 128 }, (_, code) => classify(String.fromCharCode(code)));

function neighbour(text: string, index: number): Neighbour {
  if (index < 0 || index >= text.length) return "space";
  return ASCII[text.charCodeAt(index)] ?? classify(text[index]);
}

/** Words that start with an apostrophe. `'n'` is more often a quoted letter, so it needs a cue. */
const ELISION =
  /'(?:\d0s|tis|twas|twere|twill|em|til)(?![\p{L}\d'-])|(?<=\b(?:rock|rhythm|drum|fish|guns|mac|pick|salt|sweet|surf)[ \n-])'n\b/iuy;
/** `'98` is a year, unless a quote that is plainly a closing one follows. */
const SHORT_YEAR = /'\d\d(?![\p{L}\d'])/uy;
const QUOTE = /["']/g;
const SUFFIX = /'(?:s|d|ll|re|ve)(?![a-z\d'])/iy;
const PLURAL_POSSESSIVE = /(?<=s)'\s\p{L}/iuy;
const CLAUSE_END = /["'](?!\.\.)[.,;:!?)\]]+(?:\s|$)/y;

/**
 * The role of each quote in a block's text, by its index. Speech that `runsOn` into the next
 * paragraph is opened again there, and is not closed here.
 */
export function rolesOf(text: string, runsOn: boolean): Map<number, Role> {
  const roles = new Map<number, Role>();
  const doubles: number[] = [];
  const singles: number[] = [];
  // The last closing single quote, if it may yet prove to be the apostrophe of `the cats' bowls`.
  let doubtful: number | undefined;
  const isYear = (at = -1): boolean => at >= 0 && matchesAt(SHORT_YEAR, text, at);
  while (QUOTE.test(text)) {
    const index = QUOTE.lastIndex - 1;
    if (text[index] === '"') {
      const role = doubleRole(text, index, doubles.length > 0);
      if (role) roles.set(index, role);
      if (role === "open") doubles.push(index);
      if (role !== "close") continue;
      const opener = doubles.pop() ?? index;
      while ((singles.at(-1) ?? -1) > opener) singles.pop();
      continue;
    }
    // As in cmark, a single quote is a quotation mark only as one of a pair.
    const role = singleRole(text, index, singles.length > 0);
    if (role === "open") singles.push(index);
    if (role !== "close") continue;
    const possessive = matchesAt(PLURAL_POSSESSIVE, text, index);
    // A year gives way to a quotation that holds it.
    while (isYear(singles.at(-1)) && (possessive || singles.length > 1)) singles.pop();
    if (singles.length > 0) roles.set(singles.pop()!, "open");
    else if (doubtful !== undefined && !possessive) roles.delete(doubtful);
    else continue;
    roles.set(index, "close");
    doubtful = possessive ? index : undefined;
  }
  const speech = singles.find((index) => !isYear(index));
  if (runsOn && speech !== undefined) roles.set(speech, "open");
  return roles;
}

function doubleRole(text: string, index: number, inside: boolean): Role | undefined {
  const before = neighbour(text, index - 1);
  const after = neighbour(text, index + 1);
  if (before === "space" || before === "bracket") {
    return inside && (after === "space" || matchesAt(CLAUSE_END, text, index)) ? "close" : "open";
  }
  if (inside) return "close";
  if (before === "digit" && after !== "cjk") return;
  if (after === "space" || matchesAt(CLAUSE_END, text, index)) return "close";
  return before === "word" && after === "punctuation" ? "close" : "open";
}

function singleRole(text: string, index: number, inside: boolean): Role | undefined {
  const before = neighbour(text, index - 1);
  const after = neighbour(text, index + 1);
  if (after === "space") return before === "space" ? undefined : "close";
  if (before === "space" || before === "bracket") {
    return matchesAt(ELISION, text, index) ? undefined : "open";
  }
  if (matchesAt(SUFFIX, text, index)) return;
  if (before === "cjk" || after === "cjk") return inside ? "close" : "open";
  const startsWord = after === "word" || after === "digit";
  if (before !== "punctuation") return startsWord ? undefined : "close";
  if (!startsWord) return inside || matchesAt(CLAUSE_END, text, index) ? "close" : "open";
  return ")]".includes(text[index - 1]) || matchesAt(ELISION, text, index) ? undefined : "open";
}
