/** Finds and loads a site's config file. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { didYouMean } from "../lib/errors/spelling.ts";
import { OPTIONS } from "../lib/options/check.ts";
import type { Plugin } from "../lib/options/options.ts";
import { type PhotoOptions, resolvePhotoOptions } from "../lib/plugins/photos/options.ts";
import type { ShortcodeOptions } from "../lib/plugins/shortcodes/options.ts";
import { type BlogOptions, checkBlogOptions } from "../routes/options.ts";
import { messageOf, warn } from "./terminal.ts";

/** The default export of `typecase.config.tsx`, `.ts` or `.js`: a blog's options, less its files. */
export interface Config extends Partial<Omit<BlogOptions, "files" | "photos">> {
  /** The folder that `build` writes, from the site folder. The default is `"dist"`. */
  out?: string;
  /** `false` leaves code plain. A plugin takes the place of the default, `highlight()`. */
  highlight?: boolean | Plugin;
  /** `true` turns `:tada:` into 🎉, as the `emoji()` plugin does. */
  emoji?: boolean;
  /** `true` sets `$…$` and `$$…$$` as MathML, as the `mathml()` plugin does. */
  math?: boolean;
  /** `true` reads attribute lists, such as `{: .wide}` and `{#id .wide}`. */
  attributeLists?: boolean;
  /** `true` reads forms that only kramdown knows, such as `markdown="1"` and `{::comment}`. */
  kramdown?: boolean;
  /** `false` reads no code from indentation alone, as in Eleventy, so HTML may be indented. */
  indentedCode?: boolean;
  /** Runs shortcodes and Liquid: `true`, one tool's name, or the options of `shortcodes()`. */
  shortcodes?: boolean | ShortcodeOptions["tool"] | ShortcodeOptions;
  /** `true` adds a search page, as `routes: [search()]` does. It needs the package `pagefind`. */
  search?: boolean;
  /** `true`, or the options of `photos()`, gives photos smaller copies. It needs the package `sharp`. */
  photos?: boolean | PhotoOptions;
}

export const CONFIG_FILES = ["typecase.config.tsx", "typecase.config.ts", "typecase.config.js"];

const OWN_KEYS = [
  "out",
  "highlight",
  "attributeLists",
  "kramdown",
  "indentedCode",
  "emoji",
  "math",
  "photos",
  "search",
  "shortcodes",
];

/** A config is not type-checked when it is run, so a slip in it would otherwise pass in silence. */
const TYPES: Record<keyof Config, string> = {
  url: "string",
  title: "string",
  description: "string",
  author: "string",
  language: "string",
  localQuotes: "boolean",
  timeZone: "string",
  contentFolder: "string or object",
  postsFolder: "string or array",
  static: "array or object",
  exclude: "array",
  permalink: "string or function or object",
  pagePermalink: "string or function or object",
  addresses: "object",
  postsOutput: "string",
  extension: "string",
  prettyUrls: "boolean",
  pageSize: "number",
  drafts: "boolean",
  future: "boolean",
  toc: "boolean",
  navigation: "array",
  footer: "array",
  image: "string",
  copyButton: "boolean",
  feed: "object",
  labels: "object",
  formatDate: "function",
  markdown: "object",
  layouts: "object",
  routes: "array",
  cacheControl: "string",
  onProblem: "function",
  out: "string",
  highlight: "boolean or object",
  emoji: "boolean",
  math: "boolean",
  photos: "boolean or object",
  search: "boolean",
  attributeLists: "boolean",
  kramdown: "boolean",
  indentedCode: "boolean",
  shortcodes: "boolean or string or object",
};

export async function loadConfig(
  folder: string,
): Promise<{ file: string; config: Config } | undefined> {
  const [file, ...others] = CONFIG_FILES.filter((name) => existsSync(join(folder, name)));
  if (!file) return;
  if (others.length) warn(`${others.join(", ")}: ignored, since there is a ${file}`);
  const { href } = pathToFileURL(join(folder, file));
  try {
    return { file, config: checked((await import(href)).default, file) };
  } catch (error) {
    const { code, stack } = Object(error);
    const line = /^:\d+/.exec(String(stack).split(href)[1] ?? "")?.[0] ?? "";
    const cause = code === "ERR_UNKNOWN_FILE_EXTENSION"
      ? "this Node cannot load TypeScript; run Typecase with Deno, or write typecase.config.js"
      : messageOf(error);
    throw new Error(`${file}${line}: ${cause}`, { cause: error });
  }
}

function checked(config: unknown, file: string): Config {
  if (typeOf(config) !== "object") {
    throw new TypeError('it must export its options, as in: export default { title: "My blog" }');
  }
  for (const [key, value] of Object.entries(config as object)) {
    const wanted = Object.hasOwn(TYPES, key) ? TYPES[key as keyof Config] : undefined;
    if (!wanted) {
      const hint = Object.hasOwn(OPTIONS, key)
        ? `; it belongs inside markdown, as in markdown: { ${key}: … }`
        : didYouMean(key, Object.keys(TYPES));
      warn(`${file}: the unknown option "${key}" is ignored${hint}`);
    } else if (value !== undefined && !wanted.split(" or ").includes(typeOf(value))) {
      throw new TypeError(`${key} must be of type ${wanted}, but is of type ${typeOf(value)}`);
    }
  }
  const known: Config = Object.fromEntries(
    Object.entries(config as object).filter(([key]) => Object.hasOwn(TYPES, key)),
  );
  checkBlogOptions(blogOptionsIn(known));
  if (typeof known.photos === "object") resolvePhotoOptions(known.photos);
  return known;
}

/** A config less the keys that only the command line knows. */
export function blogOptionsIn(config: Config): Partial<Omit<BlogOptions, "files" | "photos">> {
  return Object.fromEntries(Object.entries(config).filter(([key]) => !OWN_KEYS.includes(key)));
}

function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}
