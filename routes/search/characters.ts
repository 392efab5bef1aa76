/**
 * Chinese, Japanese and Thai have no spaces between words. Pagefind cuts a text by one dictionary
 * and a query by another, so it misses words, and it cuts nothing on a site in another language.
 * Here each character is indexed as a word, and a run of them is looked up as a phrase.
 */

/** One such character with its marks, as the source of a pattern with the `u` flag. */
export const CHARACTER: string = String
  .raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]\p{M}*`;

/** Stands before each space that the text itself does not have. The index ignores it. */
export const SEAM = "\u2063";

const AROUND = new RegExp(
  `(?<=${CHARACTER})(?=[^ \\p{M}])|(?<=[^ ])(?=${CHARACTER})(?!\\p{M})`,
  "gu",
);

/** A text as the index takes it: words, with one space between them. */
export function asWords(text: string): string {
  return text.toWellFormed().normalize("NFC").replace(/[\u00ad\u2063]/g, "")
    .replace(/[\s\u0085\u200b]+/g, " ").trim().replace(AROUND, `${SEAM} `);
}

/** The language whose rules Pagefind is to apply. For these three, it would cut the words again. */
export function indexLanguage(language: string): string {
  return /^(?:zh|ja|th)(?:-|$)/i.test(language) ? "en" : language.toLowerCase();
}
