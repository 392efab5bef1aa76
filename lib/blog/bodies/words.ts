const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]/u;

/** Scripts that have words but no spaces. The segmenter slows down on a longer run. */
const RUN = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]{1,2000}/gu;

/** The markup that has words in it. Of a fenced block, the `code` is read. */
const MARKUP = new RegExp(
  [
    /^ *(?:```|~~~)[^`\n]*$(?<code>[^]*?)(?:\n *(?:```|~~~)|$(?![^]))/,
    /^ *<(?:script|style|svg)\b[^]*?(?:<\/(?:script|style|svg)>|$(?![^]))/,
    /<!--(?:(?!<!--)[^])*?-->/,
    /<[a-z][a-z\d]*\s[^<>=]*=[^<>]*>|^ *(?:<\/?[a-z][a-z\d]*>)+/,
    /^ *(?:\[[^^\]\n][^\]\n]*\]:.*|\d+\. )/,
  ].map(({ source }) => source).join("|"),
  "gm",
);

/** A word starts at a letter, and ends at a space or at a character that is a word by itself. */
const [LETTER, SPACE, CHARACTER, OTHER] = [1, 2, 3, 4];
/** The kind of each code point that has been met. */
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
  const parted = text.replace(RUN, withSpaces);
  let spaced = 0, characters = 0, isInWord = false;
  for (let at = 0; at < parted.length; at++) {
    const code = parted.codePointAt(at)!;
    if (code > 0xFFFF) at++;
    const kind = KINDS[code] ||= kindOf(String.fromCodePoint(code));
    if (kind === LETTER && !isInWord) spaced++;
    if (kind === CHARACTER) characters++;
    if (kind !== OTHER) isInWord = kind === LETTER;
  }
  return {
    words: spaced + characters,
    minutes: spaced / WORDS_A_MINUTE + characters / CHARACTERS_A_MINUTE,
  };
}

/** An estimate from the source, so that a list of posts need not parse them. It is at least 1. */
export function minutesToRead(markdown: string): number {
  return Math.max(1, Math.round(measure(markdown.replace(MARKUP, " $<code>")).minutes));
}

function kindOf(character: string): number {
  if (/\s/.test(character)) return SPACE;
  if (character < "\x80") return /[a-z\d]/i.test(character) ? LETTER : OTHER;
  return UNSPACED.test(character) ? CHARACTER : /[\p{L}\p{N}]/u.test(character) ? LETTER : OTHER;
}

function withSpaces(run: string): string {
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(" ")} `;
}
