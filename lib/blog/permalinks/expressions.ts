/** Works out the `{{ value | filter }}` in a `permalink` field, as Eleventy does. No code is run. */
import { folderOf, joinPaths, nameOf } from "../../text/paths.ts";
import type { AddressOptions } from "./options.ts";
import { slugify, withoutAccents } from "./slugs.ts";
import { fillTokens, type Subject } from "./tokens.ts";

/** The marks of `strftime` and of Luxon, by the token that each stands for. */
const DATE_MARKS: Record<string, string> = {
  "%Y": ":year",
  "%y": ":short_year",
  "%m": ":month",
  "%-m": ":i_month",
  "%d": ":day",
  "%-d": ":i_day",
  yyyy: ":year",
  YYYY: ":year",
  MM: ":month",
  LL: ":month",
  dd: ":day",
  DD: ":day",
};

const ALPHABETS = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+/gu;

/** The text with each expression worked out, or nothing if one is beyond these few. */
export function fillExpressions(
  template: string,
  subject: Subject,
  options: AddressOptions,
): string | undefined {
  const filled = template.replace(/\{\{-?([^{}]*?)-?\}\}/g, (written, expression: string) => {
    const [name, ...filters] = expression.split("|").map((part) => part.trim());
    const value = /^(?:page\.)?date$/.test(name) ? writeDate(filters, subject) : filters.reduce(
      (text, filter) => text && apply(filter, text, options),
      valueOf(name, subject),
    );
    return value || written;
  });
  return /\{[{%]/.test(filled) ? undefined : filled;
}

function valueOf(name: string, subject: Subject): string | undefined {
  const [folder, file] = [folderOf(subject.stem), afterDate(nameOf(subject.stem))];
  if (name === "page.fileSlug") return file === "index" ? afterDate(nameOf(folder)) : file;
  if (name === "page.filePathStem") return `/${joinPaths(folder, file)}`;
  if (name === "page.outputFileExtension") return "html";
  const value = subject.fields[name];
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

function afterDate(name: string): string {
  return name.replace(/^.*?\d{4}-\d\d-\d\d-/, "");
}

function apply(filter: string, text: string, options: AddressOptions): string | undefined {
  if (filter === "lower" || filter === "downcase") return text.toLowerCase();
  if (filter === "safe") return text;
  // Eleventy's two filters spell out these alphabets, and drop any other.
  const inLatin = (letters: string): string =>
    withoutAccents(letters.replace(ALPHABETS, (run) => options.transliterate?.(run) ?? run));
  if (filter === "slug") {
    return inLatin(text).replaceAll("&", "and").replaceAll("%", "percent").replace(/[‘’]/g, "'")
      .replace(/[^\w\s$*+~.()'"!:@-]/g, "").replace(/[\s-]+/g, " ").trim().replaceAll(" ", "-")
      .toLowerCase();
  }
  if (filter !== "slugify") return;
  const plain = text.replaceAll("&", " and ").replace(/(?<=[a-z\d])'(?=[st](?:\s|$))/gi, "")
    .replace(/[äöü]/gi, (letter) => `${withoutAccents(letter)}e`);
  return slugify(inLatin(plain).replace(/\W/g, " "), { slugify: "words" });
}

/** Sites name their date filters as they like, so it is known by its argument. */
function writeDate(filters: string[], subject: Subject): string | undefined {
  const format = filters.length === 1 && /["']([^"']+)["']/.exec(filters[0])?.[1];
  if (!format) return;
  const marks = /%-?[a-z]|[a-z]+/gi;
  if (!format.match(marks)?.every((mark) => Object.hasOwn(DATE_MARKS, mark))) return;
  return fillTokens(format.replace(marks, (mark) => DATE_MARKS[mark]), subject, {});
}
