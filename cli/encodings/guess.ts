/** Guesses the encoding of text that is not valid UTF-8. */
import { Buffer } from "node:buffer";
import { analyse } from "chardet";
import { decodeWestern } from "../../lib/text/decode.ts";
import { CODE_PAGES, type CodePage, oddness, WESTERN } from "./code_pages.ts";
import { decodeAs } from "./labels.ts";

export interface Guess {
  page: CodePage;
  /** The names of other encodings that it may well be. */
  rivals: string[];
  /** The names of those that it can hardly be. */
  ruledOut: string[];
}

/** Enough bytes for any guess. */
const SAMPLE_SIZE = 8192;
/** With no more bytes outside ASCII than this, `chardet`'s figures are chance. */
const TOO_FEW = 20;
/** How much odder than the best a reading may be and still count, and be thought possible. */
const MARGINS = { likely: 0.15, possible: 0.6 };
/** A lead in `chardet`'s confidence, out of 100, that leaves no doubt. */
const CLEAR_LEAD = 20;

export function guessEncoding(bytes: Uint8Array): Guess {
  const sample = sampleOf(bytes);
  const isLong = sample.filter((byte) => byte > 0x7F).length > TOO_FEW;
  const matches = isLong ? analyse(sample) : [];
  const readings = CODE_PAGES.map((page) => {
    const text = page === WESTERN ? decodeWestern(sample).text : decodeAs(sample, page.name);
    const confidence = matches.find(({ name }) => page.detectedAs.includes(name))?.confidence ?? 0;
    return { page, text, confidence, oddness: oddness(text, page) };
  });
  const least = Math.min(...readings.map(({ oddness }) => oddness));
  const likely = readings.filter(({ oddness }) => oddness <= least + MARGINS.likely);
  const score = (it: typeof readings[0]): number => it.confidence - 100 * it.oddness;
  const best = likely.reduce((a, b) => score(b) > score(a) ? b : a);
  const close = likely.filter((it) =>
    it.text !== best.text && score(it) + CLEAR_LEAD > score(best)
  );
  const hopeless = readings.filter(({ oddness }) => isLong && oddness > least + MARGINS.possible);
  const namesOf = (some: typeof readings): string[] => some.map(({ page }) => page.name);
  return {
    page: best.page,
    rivals: [...namesOf(close), ...best.page.everyday ? [] : otherAlphabet(bytes, best.page)],
    ruledOut: namesOf(hopeless),
  };
}

/** The words that hold a byte outside ASCII. Code and English around them would drown them out. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = Buffer.from(bytes).toString("latin1").split(/[^@-~\x80-\xFF]+/)
    .filter((word) => /[\x80-\xFF]/.test(word));
  let length = 0;
  const first = words.filter((word) => (length += word.length) - word.length < SAMPLE_SIZE);
  return Buffer.from(` ${first.join(" ")} `, "latin1");
}

/**
 * Polish, Turkish or Greek makes words as well formed as Western or Cyrillic ones. Only `chardet`
 * tells them apart, from the whole text, and too often wrongly for more than a doubt.
 */
function otherAlphabet(bytes: Uint8Array, page: CodePage): string[] {
  const start = bytes.subarray(0, SAMPLE_SIZE);
  const [{ name } = { name: "" }] = analyse(start);
  const isKnown = CODE_PAGES.some(({ detectedAs }) => detectedAs.some((it) => it === name));
  if (isKnown || !/^(?:ISO-8859|windows)-/.test(name)) return [];
  return decodeAs(start, name) === decodeAs(start, page.name) ? [] : [name];
}
