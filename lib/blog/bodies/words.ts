const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]/gu;

/** Scripts that have words but no spaces. The segmenter slows down on a longer run. */
const RUN = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]{1,2000}/gu;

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
  let characters = 0;
  const rest = text.replace(UNSPACED, () => (characters++, " ")).replace(RUN, withSpaces);
  const spaced = rest.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  return {
    words: spaced + characters,
    minutes: spaced / WORDS_A_MINUTE + characters / CHARACTERS_A_MINUTE,
  };
}

function withSpaces(run: string): string {
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(" ")} `;
}
