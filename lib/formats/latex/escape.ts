/** Makes text, addresses and names safe to write where LaTeX reads them. */
import { decodePercents } from "../../text/percents.ts";
import { hexOf } from "../code_points.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "#": "\\#",
  "$": "\\$",
  "%": "\\%",
  "&": "\\&",
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "_": "\\_",
  "{": "\\{",
  "}": "\\}",
  "~": "\\textasciitilde{}",
  // A bracket could start or end the optional argument of a command nearby.
  "[": "{[}",
  "]": "{]}",
  // The rest would be curled, or joined with a neighbour, which may be in another node.
  '"': "\\textquotedbl{}",
  "'": "\\textquotesingle{}",
  "`": "\\textasciigrave{}",
  "<": "<{}",
  ">": ">{}",
  "‘": "{}‘{}",
  "’": "’{}",
  "“": "{}“",
  "–": "–{}",
};

/** Text that prints as it was typed. Its line ends become spaces, and it has no control codes. */
export function escapeText(value: string): string {
  return value.toWellFormed().normalize()
    .replace(/[\t-\r\x85]/g, " ")
    .replace(/\p{Cc}/gu, "")
    .replace(/[^ ]+/g, (word) => piecesOf(word).map(escapePiece).join("\\allowbreak{}"));
}

/** TeX does not break an address or a long name, and would let it run off the page. */
function piecesOf(word: string): string[] {
  return word.length > 24 ? word.match(/[\p{L}\p{N}]{1,40}[^\p{L}\p{N}]?|[^]/gu)! : [word];
}

function escapePiece(piece: string): string {
  return piece.replace(/([-,])(?=\1)|-$|^,|[#$%&\\^_{}~[\]"'`<>‘’“–]/g, (character) => {
    return ESCAPES[character] ?? `{${character}}`;
  });
}

/** Code, with each of its spaces. */
export function escapeCode(value: string): string {
  return escapeText(value).replaceAll(" ", "\\ ");
}

/**
 * The first argument of `\href`, if the address is one for the web. hyperref takes any other for a
 * file to open or, with `run:`, a program to start.
 */
export function webAddress(url: string): string | undefined {
  if (!/^(?:https?:\/\/|ftp:\/\/|mailto:|tel:)/i.test(url)) return;
  const encoded = encodeURI(url.toWellFormed())
    .replace(/%25(?=[\da-f]{2})|%5B|%5D/gi, decodeURIComponent)
    .replace(/[~$]|#(?<=#.*?#)/g, (character) => `%${hexOf(character)}`);
  return encoded.length > 8000 ? undefined : encoded.replace(/[%#&]/g, "\\$&");
}

/** The path of a PNG or JPEG file in or below the document's folder, if TeX can take its name. */
export function imagePath(url: string): string | undefined {
  const path = decodePercents(url.replace(/[?#].*/s, "")).replace(/^(?:\.\/)+/, "");
  const isPlain = (part: string): boolean => /^(?![. ])[\p{L}\p{N}_.+@() -]+$/u.test(part);
  const isUsable = path.length < 500 && !path.includes("  ") && /\.(?:png|jpe?g)$/i.test(path);
  return isUsable && path.split("/").every(isPlain) ? `./${path}` : undefined;
}

/** An id as a name for `\label`. Different ids give different names. */
export function labelOf(id: string): string {
  return id.replace(/[^a-zA-Z\d-]/gu, (character) => `.${hexOf(character)}.`);
}

/** TeX stops at a line of 200,000 bytes. A `%` ends a line without adding a space. */
export function foldLongLines(latex: string): string {
  return latex.replace(/^.{10000,}/gm, (line) => {
    let length = 0;
    return line.replace(/\\href\{[^}]*\}|\\[a-zA-Z]+|\\?[^ ]|\\ /gu, (token) => {
      length += token.length;
      if (length < 5000) return token;
      length = 0;
      return `%\n${token}`;
    });
  });
}
