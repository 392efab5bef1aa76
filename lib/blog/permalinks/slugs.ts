/** The ways to spell a name or a title in an address. */
import type { AddressOptions } from "./options.ts";

type Style = NonNullable<AddressOptions["slugify"]>;

export function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/\p{Mn}/gu, "").normalize("NFC");
}

function hyphenate(text: string, gaps: RegExp): string {
  return text.replace(gaps, "-").replace(/^-|-$/g, "");
}

const SPELLED: Record<string, string> = { ð: "d", đ: "d", ø: "o", ß: "ss", æ: "ae", œ: "oe" };

const STYLES: Record<Style, (text: string) => string> = {
  none: (text) => text,
  // Jekyll's `default` and `pretty` modes.
  words: (text) => hyphenate(text, /[^\p{M}\p{L}\p{Nd}]+/gu).toLowerCase(),
  pretty: (text) => hyphenate(text, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu),
  // Zola's `on` and `safe`.
  ascii: (text) => STYLES.words(withoutAccents(text)),
  safe: (text) => text.replace(/[ .]+$/, "").replace(/[<>:"/\\|?*]/g, ""),
  // Hugo's `urlize`.
  path: (text) =>
    text.replace(/%(?![\da-f]{2})|[^\p{M}\p{L}\p{Nd}\s%./_#+~@-]/giu, "").trim()
      .replace(/\s+/g, " ").replace(/(?<=-) | (?=-)/g, "").replaceAll(" ", "-"),
  // Lume's `slugify_urls`.
  plain: (text) =>
    withoutAccents(text.replace(/[ðđøßæœ]/giu, (letter) => SPELLED[letter.toLowerCase()]))
      .replace(/(?![a-z])\p{L}/giu, "").toLowerCase()
      .split("/").map((name) => hyphenate(name, /[^a-z\d]+/g)).join("/"),
};

export function slugify(text: string, { slugify = "none", transliterate }: AddressOptions): string {
  return STYLES[slugify](slugify === "ascii" && transliterate ? transliterate(text) : text);
}
