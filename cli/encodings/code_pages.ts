/**
 * The encodings that are detected, and what is odd in the text of each. `chardet` needs a few
 * sentences; with less, a wrong reading is known by its rare letters and impossible words.
 */
import iconv from "iconv-lite";

export interface CodePage {
  /** What messages call it. `--encoding` takes it too. */
  name: string;
  /** What `chardet` calls it. */
  detectedAs: string[];
  /** Runs of characters that its writers seldom type. */
  odd: RegExp;
  /** The first and last two-byte codes of its punctuation, and of the letters in everyday use. */
  everyday?: [number, number][];
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "gu");
}

/** A capital or a sign in the middle of a word. */
const BROKEN_WORD = /\p{Ll}(?![A-Z])\p{Lu}+|\p{L}[¡¿£¥§©°±¶¼½¾]+\p{L}/u;

const ODD_IN_WESTERN = anyOf(
  // Accented letters stand among plain ones. Only signs come in runs, and lists such as "äöü".
  /(?![äöüßåæøÄÖÜÅÆØ]{3})[^\0-\x7F\xA0«»–—‘’“”„•…·€×÷]{3,}/u,
  // What else is UTF-8 by chance falls in the block from IPA to Arabic.
  /[\x80-\x9Fƒˆ˜‚‡‰¤¦¨¬¯¸\u0250-\u07FF]/u,
  BROKEN_WORD,
);

const ODD_IN_CYRILLIC = anyOf(
  /[A-Za-z]\p{sc=Cyrl}{1,2}(?!\p{sc=Cyrl})|(?<!\p{sc=Cyrl})\p{sc=Cyrl}{1,2}[A-Za-z]/u,
  /\p{Lu}{2,}\p{Ll}+|[\u2500-\u25FF‚‡‰¤¦¬µ¶]/u,
  BROKEN_WORD,
);

/** An accented letter and the plain one after it make one ideograph, which stands alone. */
const ODD_IN_EAST_ASIAN =
  /(?<=[A-Za-z])\p{sc=Han}(?![^\0-\x7F])|(?<![^\0-\x7F])\p{sc=Han}(?=[a-z])/gu;

export const WESTERN: CodePage = {
  name: "Windows-1252",
  detectedAs: ["windows-1252", "ISO-8859-1"],
  odd: ODD_IN_WESTERN,
};

/** Where several read equally well, the first wins: it is the least likely to do so by chance. */
export const CODE_PAGES: CodePage[] = [
  WESTERN,
  {
    name: "Shift JIS",
    detectedAs: ["Shift_JIS"],
    odd: ODD_IN_EAST_ASIAN,
    everyday: [[0x8140, 0x8396], [0x849F, 0x9872]],
  },
  {
    name: "EUC-KR",
    detectedAs: ["EUC-KR"],
    odd: ODD_IN_EAST_ASIAN,
    everyday: [[0xA1A1, 0xA2FE], [0xB0A1, 0xC8FE]],
  },
  {
    name: "GBK",
    detectedAs: ["GB18030"],
    odd: ODD_IN_EAST_ASIAN,
    everyday: [[0xA1A1, 0xA3FE], [0xB0A1, 0xD7F9]],
  },
  {
    name: "Big5",
    detectedAs: ["Big5"],
    odd: ODD_IN_EAST_ASIAN,
    everyday: [[0xA140, 0xC67E]],
  },
  {
    name: "EUC-JP",
    detectedAs: ["EUC-JP"],
    odd: ODD_IN_EAST_ASIAN,
    everyday: [[0xA1A1, 0xA5F6], [0xB0A1, 0xCFD3]],
  },
  { name: "Windows-1251", detectedAs: ["windows-1251"], odd: ODD_IN_CYRILLIC },
  { name: "KOI8-R", detectedAs: ["KOI8-R"], odd: ODD_IN_CYRILLIC },
];

/** The share, from 0 to 1, of a text's characters outside ASCII that are odd for its code page. */
export function oddness(text: string, { name, odd, everyday }: CodePage): number {
  const all = beyondAscii(text);
  const isRare = (char: string): boolean => {
    if (char === "\uFFFD" || !everyday) return char === "\uFFFD";
    const [lead, trail] = iconv.encode(char, name);
    return !everyday.some(([first, last]) =>
      lead * 256 + trail >= first && lead * 256 + trail <= last
    );
  };
  const rare = new Set([...new Set(all)].filter(isRare));
  const sound = beyondAscii(text.replace(odd, "")).filter((char) => !rare.has(char));
  return 1 - sound.length / all.length;
}

function beyondAscii(text: string): string[] {
  return text.match(/\P{ASCII}/gu) ?? [];
}
