/** Finds the text that must stay as it was typed: escaped marks, addresses, and raw `<code>`. */
import { decodeString } from "micromark-util-decode-string";

/** Stands for something that reads as a word but must not change, such as code. */
export const OPAQUE = "\uFFFC";

/** For each mark that can change, one that means the same to its neighbours and never changes. */
const INERT: Record<string, string> = {
  '"': "·",
  "'": "·",
  "(": "[",
  ")": "]",
  "-": "‐",
  ".": ",",
  "/": "\\",
};
const MARK = /["'()./-]/g;
const TYPED_MARK = /\\[!-~]|&#?\w{1,31};|["'()./-]/g;

/**
 * Gives a function that makes inert each mark that `markdown` has as an escape or a character
 * reference. Feed it the texts parsed from `markdown`, in order. The tree does not tell `\"` from
 * `"`, but its marks come in the same order as the source's, whatever prefixes the lines had.
 */
export function escapeHider(markdown: string): (value: string) => string {
  const typed = markdown.matchAll(TYPED_MARK);
  return (value) =>
    value.replace(MARK, (mark) => {
      for (let next = typed.next(); !next.done; next = typed.next()) {
        if (next.value[0] === mark) break;
        if (decodeString(next.value[0]) === mark) return INERT[mark];
      }
      return mark;
    });
}

const ADDRESS_SIGN = /[/@]|www\.|xn--/i;
const URL_TAIL =
  /(?::\/\/|\bwww\.|\bmailto:|\bxn--|\b\.[a-z]{2,}\/)(?:="[^\s"]*"|[^\s"<>\u3000-\u303F\uFF00-\uFF65])*/gi;
const EMAIL = /(?<![\w.+-])[\w.+-]+@[\w-]+\.[\w.-]+/g;

/** Makes URLs and email addresses opaque, all but the sentence's punctuation at their end. */
export function hideAddresses(value: string): string {
  if (!ADDRESS_SIGN.test(value)) return value;
  const hidden = value.replace(URL_TAIL, hideAddress);
  return hidden.includes("@") ? hidden.replace(EMAIL, hideAddress) : hidden;
}

function hideAddress(address: string): string {
  let end = address.length;
  while (end > 0 && "'.,:;!?)]".includes(address[end - 1])) end--;
  return OPAQUE.repeat(end) + address.slice(end);
}

/** Gershayim stands before an acronym's last letter and its ending, and geresh within a word. */
const HEBREW_MARK = /"(?<=[א-ת]")(?=[א-ת](?:ים|ות|ית?)?(?![א-ת]))|'(?<=[א-ת]')(?=[א-ת])/g;

/** Hebrew is typed with straight quotes for two marks that are part of the word. */
export function hideHebrewMarks(value: string): string {
  return value.replace(HEBREW_MARK, OPAQUE);
}

/** The outermost raw element whose text stays as typed, while one is open. */
export interface VerbatimElement {
  name: string;
  depth: number;
}

const VERBATIM_TAGS = "code kbd math pre samp script style textarea tt var".split(" ");
/** These hold no tags, and so cannot nest. */
const RAW_TEXT_TAG = /^(?:script|style|textarea)$/;
const TAG = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)(?:[^<>"']+|"[^"]*"|'[^']*')*/gi;
const VERBATIM_SIGN = new RegExp(`</?(?:${VERBATIM_TAGS.join("|")})`, "i");

/** The element that is open after `html`, given the one that was open before it. */
export function verbatimAfter(html: string, open?: VerbatimElement): VerbatimElement | undefined {
  if (!VERBATIM_SIGN.test(html)) return open;
  for (const [, slash, tag = ""] of html.matchAll(TAG)) {
    const name = tag.toLowerCase();
    if (!open) {
      if (!slash && VERBATIM_TAGS.includes(name)) open = { name, depth: 1 };
    } else if (name === open.name) {
      if (slash) open = open.depth > 1 ? { name, depth: open.depth - 1 } : undefined;
      else if (!RAW_TEXT_TAG.test(name)) open = { name, depth: open.depth + 1 };
    }
  }
  return open;
}
