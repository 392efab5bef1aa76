/** Reads text that is in no form of Unicode. Importing this module loads the packages. */
import { ContentError } from "../../lib/errors/problem.ts";
import { type Decoded, decodeWestern } from "../../lib/text/decode.ts";
import { WESTERN } from "./code_pages.ts";
import { type Guess, guessEncoding } from "./guess.ts";
import { codecOf, decodeAs } from "./labels.ts";

const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Reads the bytes in the encoding that the user named, or else in the one that they seem to be. */
export function decodeLegacy(bytes: Uint8Array, named?: string): Decoded {
  const guess = guessEncoding(bytes);
  const isNamed = (name: string): boolean => !!named && codecOf(name) === codecOf(named);
  const western = decodeWestern(bytes);
  // Windows-1252 has one byte for each character, so a shorter text has had UTF-8 mixed in.
  const seemsMixed = guess.page === WESTERN && western.text.length < bytes.length;
  // A UTF-8 file stays one despite a stray byte, whatever the other files of its folder are in.
  const isMixed = isNearlyUtf8(bytes) || (seemsMixed && !guess.rivals.some(isNamed));
  if (isMixed && !isNamed("utf-8")) return western;
  if (!named) {
    return asGuessed(
      guess.page === WESTERN ? western.text : decodeAs(bytes, guess.page.name),
      guess,
    );
  }

  const text = decodeAs(bytes, named);
  const line = firstUnreadLine(text);
  const cause = `${named}, which --encoding names`;
  const seems = isMixed ? "has stray bytes" : `seems to be ${guess.page.name}`;
  if (line) throw new ContentError(`is not valid ${cause}, and ${seems}; save it as UTF-8`, line);
  if (!guess.ruledOut.some(isNamed)) return { text };
  return { text, warning: `was read as ${cause}, but ${seems}; save it as UTF-8` };
}

function asGuessed(text: string, { page, rivals }: Guess): Decoded {
  const line = firstUnreadLine(text);
  const loss = line ? `, in which line ${line} cannot all be read` : "";
  const doubt = rivals.length ? `, but it may be ${rivals.join(" or ")}` : "";
  const flags = [page.name, ...rivals].map((name) => name.toLowerCase().replace(" ", "_"));
  const warning = `is not valid UTF-8, so its encoding was guessed to be ${page.name}${loss}` +
    `${doubt}; save it as UTF-8, or give --encoding ${flags.join(" or ")}`;
  return { text, warning };
}

function isNearlyUtf8(bytes: Uint8Array): boolean {
  const text = UTF_8.decode(bytes);
  const strays = text.split("\uFFFD").length - 1;
  return text.startsWith("\uFEFF") || strays * 5 <= bytes.filter((byte) => byte > 0x7F).length;
}

function firstUnreadLine(text: string): number | undefined {
  const at = text.indexOf("\uFFFD");
  return at < 0 ? undefined : text.slice(0, at).split(/\r\n?|\n/).length;
}
