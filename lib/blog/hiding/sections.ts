/** Hugo's and Zola's ways to hide many posts at once: `_index.md`, `cascade`, and ignore lists. */
import { readFrontMatter } from "../../front_matter/mod.ts";
import { below, folderOf, nameOf } from "../../text/paths.ts";
import { isDocument } from "./foreign_posts.ts";
import { bare, glob, orBelow } from "../../text/globs.ts";
import { type Files, type Inner, readEach, readTable, type Rules, textsOf } from "./rules.ts";
import { byNormalKey, type Fields, fieldsOf, switchesIn } from "./visibility.ts";

/** In the site folder, or above it if the site folder is `content/`. */
const CONFIG = /^(?:\.\.\/)?(?:config\/_default\/)?(?:hugo|zola|config)\.(?:toml|ya?ml|json)$/;

/** It may name a language, as in `_index.fr.md`. */
export const SECTION = /(?:^|\/)_index(?:\.[\w-]+)?\.(?:md|markdown|html)$/i;

export function readSectionRules(
  files: Files,
  siteLanguage: string,
  inner: Inner,
  rules: Rules,
): void {
  const inContent = (file: string): string => {
    const path = inner(file) ?? file;
    return path === file ? below("content", file) ?? file : path;
  };
  function addCascade(origin: string, folder: string, cascade: unknown): void {
    // The first entry that sets a field wins.
    for (const fields of [cascade ?? []].flat().map(fieldsOf).reverse()) {
      const isTarget = targetTest(fieldsOf(fields.target), siteLanguage);
      const covers = (file: string): boolean =>
        governs(origin, folder, file) && isTarget(inContent(file));
      rules.defaults.push({ origin, folder, covers, fields });
    }
  }

  readEach(files, CONFIG, rules, (origin, text) => {
    // Any program may have a file of this name.
    if (!/ignorefiles|ignored_content|cascade|disablelanguages|disabled|excludefiles/i.test(text)) {
      return;
    }
    const config = readTable(origin, text);
    addCascade(origin, "", config.cascade);
    const start = origin.startsWith("../") ? "content/" : "";
    for (const test of exclusionsIn(config)) {
      rules.exclusions.push({ origin, covers: (file) => test(start + file) });
    }
  });

  readEach(files, SECTION, rules, (origin, text) => {
    const folder = folderOf(origin);
    const fields = sectionFields(text);
    addCascade(origin, folder, fields.cascade);
    // The home page is no section.
    if (inContent(origin) === nameOf(origin)) return;
    rules.sections.push({
      origin,
      folder,
      fields,
      covers: (file) => governs(origin, folder, file),
    });
  });
}

/** Tests of a path from the project's root. */
function exclusionsIn(config: Fields): ((path: string) => boolean)[] {
  const expressions = textsOf(config.ignorefiles).map((pattern) =>
    pattern.startsWith("(?i)") ? new RegExp(pattern.slice(4), "i") : new RegExp(pattern)
  );
  const unmounted = [fieldsOf(config.module).mounts].flat().map(fieldsOf).flatMap((mount) =>
    textsOf(mount.excludefiles).map((pattern) => `${bare(String(mount.source))}/${bare(pattern)}`)
  );
  const disabled = Object.entries(Object(config.languages))
    .flatMap(([language, options]) => fieldsOf(options).disabled === true ? language : [])
    .concat(textsOf(config.disablelanguages));
  return [
    ...textsOf(config.ignoredcontent).map((name) => orBelow(glob(`**/${name}`, { deep: true }))),
    ...unmounted.map((pattern) => orBelow(glob(pattern))),
    (path) => expressions.some((expression) => expression.test(`/${path}`)),
    (path) => isDocument(path) && disabled.includes(languageOf(path) ?? ""),
  ];
}

function sectionFields(text: string): Fields {
  try {
    const { fields } = readFrontMatter(text);
    return byNormalKey(fields);
  } catch {
    // The fault is reported when the file is read as a page.
    return switchesIn(text);
  }
}

/** `_index.fr.md` speaks for the French posts alone. */
function governs(origin: string, folder: string, file: string): boolean {
  if (below(folder, file) === undefined) return false;
  const language = languageOf(origin);
  return !language || language === languageOf(file);
}

function languageOf(file: string): string | undefined {
  return /\.([a-z]{2,3}(?:-\w+)?)\.\w+$/i.exec(file)?.[1];
}

/** Hugo's page matcher. */
function targetTest(target: Fields, siteLanguage: string): (file: string) => boolean {
  const languages = target.lang ?? fieldsOf(fieldsOf(target.sites).matrix).languages;
  const [path, kind, language, environment] = [
    target.path,
    target.kind,
    languages,
    target.environment,
  ].map((setting) => {
    const tests = textsOf(setting).map((pattern) => glob(pattern.toLowerCase()));
    return (value: string): boolean =>
      tests.length === 0 || tests.some((test) => test(value.toLowerCase()));
  });
  return (file) => {
    const whole = `/${file}`;
    const logical = whole.replace(/(?:\/_?index)?(?:\.[a-z]{2}(?:-\w+)?)?\.\w+$/i, "");
    // Before version 0.123, Hugo matched the file's own path.
    return (path(logical) || path(whole)) && kind(SECTION.test(file) ? "section" : "page") &&
      language(languageOf(file) ?? siteLanguage) && environment("production");
  };
}
