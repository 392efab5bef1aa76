import { codeAt } from "../../text/code_at.ts";
import type { Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";

const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]/u;

/** Scripts that have words but no spaces. The segmenter slows down on a longer run. */
const RUN = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]{1,2000}/gu;

/** The markup that has words in it. The group is the code of a fenced block, which is read. */
const MARKUP = new RegExp(
  String.raw`\n *(?:${
    [
      /(?:```|~~~)[^`\n]*(?=\n)([^]*?)(?:\n *(?:```|~~~)|$)/,
      /<(?:script|style|svg)\b[^]*?(?:<\/(?:script|style|svg)>|$)/,
      /(?:<\/?[a-z][a-z\d]*>)+|\[[^^\]\n][^\]\n]*\]:.*|\d+\. /,
    ].map(({ source }) => source).join("|")
  })|<(?:!--(?:(?!<!--)[^])*?-->|[a-z][a-z\d]*\s[^<>=]*=[^<>]*>)`,
  "g",
);

/** What a character does, as bits. One that neither starts a word nor goes on with it is a space. */
const [STARTS, GOES_ON, IS_WORD, IN_RUN, KNOWN] = [1, 2, 4, 8, 16];
/** The bits of each code point that has been met. */
const KINDS = new Uint8Array(0x110000);

let segmenter: Intl.Segmenter | undefined;

/** Common figures for silent reading of prose. */
const WORDS_A_MINUTE = 230;
const CHARACTERS_A_MINUTE = 500;

interface Length {
  words: number;
  minutes: number;
}

/**
 * Measures text. Chinese and Japanese have no spaces, so each of their characters counts as a word,
 * as in word processors. Thai and its neighbours need the dictionaries of `Intl.Segmenter`.
 */
export function measure(text: string): Length {
  const first = count(text);
  const { spaced, characters } = first.hasRuns ? count(text.replace(RUN, withSpaces)) : first;
  return {
    words: spaced + characters,
    minutes: spaced / WORDS_A_MINUTE + characters / CHARACTERS_A_MINUTE,
  };
}

export function wordsIn(tree: Root): number {
  return measure(plainText(tree)).words;
}

/** An estimate from the source, so that a list of posts need not parse them. It is at least 1. */
export function minutesToRead(markdown: string): number {
  return Math.max(1, Math.round(measure(`\n${markdown}`.replace(MARKUP, " $1")).minutes));
}

/** It works on bits, since a branch at the end of each word would take most of the time. */
function count(text: string): { spaced: number; characters: number; hasRuns: boolean } {
  let spaced = 0, characters = 0, inWord = 0, met = 0;
  for (let at = 0, { length } = text; at < length; at++) {
    let code = codeAt(text, at);
    if (code >= 0xD800 && (code = text.codePointAt(at)!) > 0xFFFF) at++;
    const kind = KINDS[code] ||= KNOWN | kindOf(String.fromCodePoint(code));
    spaced += kind & STARTS & ~inWord;
    inWord = (kind & STARTS) | (inWord & (kind & GOES_ON) >> 1);
    characters += (kind & IS_WORD) >> 2;
    met |= kind;
  }
  return { spaced, characters, hasRuns: Boolean(met & IN_RUN) };
}

function kindOf(character: string): number {
  if (/\s/.test(character)) return 0;
  if (character < "\x80") return /[a-z\d]/i.test(character) ? STARTS : GOES_ON;
  if (UNSPACED.test(character)) return IS_WORD;
  const kind = /[\p{L}\p{N}]/u.test(character) ? STARTS : GOES_ON;
  return character.search(RUN) < 0 ? kind : kind | IN_RUN;
}

function withSpaces(run: string): string {
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(" ")} `;
}
