/** Eleventy's and Lume's data files, which give their fields to a folder or to one post. */
import { readLiterals } from "../../text/literals.ts";
import { below, folderOf, nameOf } from "../../text/paths.ts";
import {
  faultIn,
  type Files,
  type Inner,
  readEach,
  readTable,
  type Rules,
  textOf,
} from "./rules.ts";
import { type Fields, fieldsOf, switchesIn, withoutComments } from "./visibility.ts";

const DATA = /^(.*?)(?:(\.11tydata)|\.data)?\.(?:json|ya?ml|toml|([cm]?[jt]s))$/;

const NEVER_RUN = "data in code is never run, so write it as JSON";

const DEFAULT_EXPORT = /^(?:export default|module\.exports *=)|;\s*$/gm;

/** A pattern that stands in code as plain text. */
const QUOTED_PERMALINK = /\bpermalink["']?\s*:\s*(["'`])((?:(?!\1|\$\{).)+)\1\s*[,}\n]/;

export const LUME_DATA = /(?:^|\/)_data\.\w+$/;

/** In Eleventy's `_data/`, a file is one field of every post, and its name is the field's. */
const GLOBAL_DATA =
  /^_data\/(draft|permalink|eleventyComputed|eleventyExcludeFromCollections)\.(?:json|[cm]?[jt]s)$/;

export function readDataRules(files: Files, documents: string[], inner: Inner, rules: Rules): void {
  const isGlobal = { test: (file: string): boolean => GLOBAL_DATA.test(inner(file) ?? file) };
  readEach(files, isGlobal, rules, (origin, text) => {
    const [, key] = GLOBAL_DATA.exec(inner(origin) ?? origin)!;
    const value = text.replace(DEFAULT_EXPORT, "");
    const isPlain = origin.endsWith(".json") || /^\s*(?:true|false)\s*$/.test(value);
    if (!isPlain) throw new Error(NEVER_RUN);
    const fields = fieldsOf({ [key]: JSON.parse(value) });
    rules.defaults.push({ origin, covers: () => true, fields, folder: "" });
  });
  const stems = new Set(documents.map(stemOf));
  for (const origin of files.keys()) {
    const [, stem, suffix, code] = DATA.exec(origin) ?? [];
    if (!stem) continue;
    const folder = folderOf(origin);
    const isLume = LUME_DATA.test(origin);
    // `posts/tea.json` may as well be a download, or the figures of a chart.
    const isSure = isLume || suffix !== undefined;
    // Eleventy's input folder may be the site folder, whose name is not known here.
    const isForFolder = isLume || nameOf(stem) === nameOf(folder) ||
      (isSure && !folder && !stems.has(stem));
    if (!isSure && (code || !(isForFolder || stems.has(stem)))) continue;
    const covers = (file: string): boolean =>
      isForFolder ? below(folder, file) !== undefined : stemOf(file) === stem;

    const { fields, quoted, line, fault } = readData(files, origin, Boolean(code));
    if (!isSure && !isAboutPosts(fields)) continue;
    rules.dataFiles.add(origin);
    rules.defaults.push({
      origin,
      covers,
      fields: { ...quoted, ...fields },
      folder: isForFolder ? folder : stem,
    });
    if (!fault || !documents.some(covers)) continue;
    const seen = Object.entries(fields).map(([key, value]) => `${key}: ${value}`).join(" and ");
    const outcome = seen ? `its ${seen} is taken to hold for all its posts` : "it hides no post";
    const message = `${fault}; meanwhile ${outcome}`;
    rules.problems.push({ kind: "warning", file: origin, line, message });
  }
}

function readData(
  files: Files,
  file: string,
  isCode: boolean,
): { fields: Fields; quoted?: Fields; fault?: string; line?: number } {
  let text = "";
  try {
    text = textOf(files, file);
    if (!isCode) return { fields: readTable(file, text) };
    const literals = readLiterals(withoutComments(text).replace(DEFAULT_EXPORT, ""));
    if (literals) return { fields: fieldsOf(literals) };
    const permalink = QUOTED_PERMALINK.exec(withoutComments(text))?.[2];
    return { fields: switchesIn(text), quoted: permalink ? { permalink } : {}, fault: NEVER_RUN };
  } catch (error) {
    const { message, line } = faultIn(file, error);
    return { fields: switchesIn(text), fault: message, line };
  }
}

function isAboutPosts(fields: Fields): boolean {
  return typeof fields.layout === "string" || fields.published === false ||
    Object.keys(fields).some((key) => /^(?:draft$|permalink$|tags$|eleventy)/.test(key));
}

function stemOf(file: string): string {
  return file.replace(/\.\w+$/, "");
}
