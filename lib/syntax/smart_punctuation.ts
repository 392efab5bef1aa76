import type { PunctuationOptions } from "../options/presets.ts";
import { isFraction } from "./smart_punctuation/fractions.ts";
import { eachProse, type Piece, type Prose } from "./smart_punctuation/prose.ts";
import { type Role, rolesOf } from "./smart_punctuation/quotes.ts";
import { type Style, styleOf } from "./smart_punctuation/style.ts";
import type { Syntax } from "./unit.ts";

const SYMBOLS: Record<string, string> = {
  "(c)": "©",
  "(r)": "®",
  "(tm)": "™",
  "1/2": "½",
  "1/4": "¼",
  "3/4": "¾",
};

/** Sets quotes, dashes and ellipses as a typographer would. */
export function smartPunctuation(
  switches: { smartPunctuation?: boolean | PunctuationOptions },
): Syntax {
  const style = styleOf(switches.smartPunctuation);
  const sign = signOf(style);
  const tokens = new RegExp(sign, "gi");
  return {
    // Whether speech runs on shows only after the marks that start the next paragraph.
    runsOn: (_, source) =>
      /^[\s>*_]*$/.test(source.slice(source.lastIndexOf("\n", source.length - 2))),
    refine(tree, source, carried): void {
      const raw = carried.punctuation ??= {};
      eachProse(tree, source, sign, raw, (prose) => punctuate(prose, tokens, style));
    },
  };
}

/** Matches all that the style may change. */
function signOf({ marks, dashes, symbols }: Style): RegExp {
  const patterns = [/\.\.\./];
  if (marks) patterns.push(/["']/);
  if (dashes) patterns.push(dashes === "latex" ? /(?<!<!|<!-)--+/ : /(?<!<!|<!-)-+/);
  // A `(c)` that follows a word is a clause, as in 501(c)(3).
  if (symbols) patterns.push(/(?<![\w)])\(c\)|\((?:r|tm)\)|1\/[24]|3\/4/);
  return new RegExp(patterns.map(({ source }) => source).join("|"), "i");
}

/** Replaces each of the `tokens` in the pieces' nodes. */
export function punctuate(
  { text, pieces, runsOn }: Omit<Prose, "pieces"> & { pieces: Omit<Piece, "parent">[] },
  tokens: RegExp,
  style: Style,
): void {
  const roles = rolesOf(text, runsOn);
  for (const piece of pieces) {
    const { value } = piece.node;
    let result = "";
    let done = 0;
    for (let match = tokens.exec(piece.text); match; match = tokens.exec(piece.text)) {
      const start = piece.start + match.index;
      const role = roles.get(start);
      const mark = markFor(match[0], role, style, text, start);
      // A mark that brings its own space replaces the one that was typed.
      const spaced = role === "close" && value[match.index - 1] === " " && /^\s/.test(mark);
      result += value.slice(done, spaced ? match.index - 1 : match.index) + mark;
      done = tokens.lastIndex;
      if (role === "open" && value[done] === " " && /\s$/.test(mark)) done++;
    }
    piece.node.value = result + value.slice(done);
  }
}

function markFor(
  token: string,
  role: Role | undefined,
  { marks, dashes }: Style,
  text: string,
  start: number,
): string {
  if (role && marks) return marks[(token === '"' ? 0 : 2) + (role === "open" ? 0 : 1)];
  if (token === "'") return "’";
  if (token === '"') return "”";
  if (token === "...") return "…";
  if (token === "-") return /\s/.test(text[start - 1]) && /\s/.test(text[start + 1]) ? "–" : token;
  if (token[0] === "-") {
    return dashes === "latex" ? latexDashes(token.length) : "—".repeat(token.length >> 1);
  }
  return token[0] === "(" || isFraction(token, text, start) ? SYMBOLS[token.toLowerCase()] : token;
}

/** cmark's rule: dashes of one kind if they fit, or else em dashes and as few en dashes as can be. */
function latexDashes(hyphens: number): string {
  if (hyphens % 3 === 0) return "—".repeat(hyphens / 3);
  if (hyphens % 2 === 0) return "–".repeat(hyphens / 2);
  const ens = hyphens % 3 === 2 ? 1 : 2;
  return "—".repeat((hyphens - 2 * ens) / 3) + "–".repeat(ens);
}
