/** Posts in another format than Markdown. They are copied as they are, unless they are hidden. */
import { readFrontMatter } from "../../front_matter/mod.ts";
import { isJekyllPost } from "../addresses.ts";
import { dateInPath } from "../file_names.ts";
import { byNormalKey, type Fields, fieldsOf, switchesIn } from "./visibility.ts";

/** The formats and template languages that other generators make pages of. */
const ENDINGS = "ad adoc asciidoc ejs haml hbs htm html liquid md mdown mdx mkd mkdn mkdown " +
  "markdown mustache njk org pandoc pdc pug qmd rmarkdown rmd rst textile txt vto webc";
const DOCUMENT = new RegExp(`\\.(?:${ENDINGS.replaceAll(" ", "|")})$`, "i");

/** A page that Eleventy or Lume makes by running it. */
export const PROGRAM = /\.(?:11ty|page)\.(?:[cm]?js|[jt]sx|ts)$/;

/** Whether some generator would make a page of the file. Markdown counts. */
export function isDocument(file: string): boolean {
  return DOCUMENT.test(file);
}

/** The front matter of a post that is not Markdown. A file with none is a plain file. */
export function foreignFields(file: string, text: string): Fields | undefined {
  const date = isJekyllPost(file) ? { date: dateInPath(file) } : {};
  const keywords = [...text.matchAll(/#\+(\w+):[ \t]*(.*)\n/gy)];
  if (keywords.length) {
    return fieldsOf(Object.fromEntries(keywords.map(([, key, value]) => [key, value])));
  }
  if (!/^\s*(?:---|\+\+\+|;;;|\{\s*")/.test(text)) return;
  try {
    const { fields, skippedLines } = readFrontMatter(text);
    const own = byNormalKey(fields);
    return skippedLines ? { ...date, ...own } : undefined;
  } catch {
    return { ...date, ...switchesIn(text) };
  }
}
