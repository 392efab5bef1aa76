/** The names in `Options`, which each public function checks before it does anything else. */
import { slipFor } from "../errors/spelling.ts";
import { warnOnce } from "../errors/warn_once.ts";
import { ENGLISH } from "./labels.ts";
import type { Limits } from "./limits.ts";
import type { ExternalLinks, Options, Plugin } from "./options.ts";
import { PRESETS } from "./presets.ts";
import { checkSchema, type Schema } from "./schema.ts";
import { EXTENSIONS } from "./switches.ts";

type Each<Word extends string | undefined> = Record<NonNullable<Word>, true>;

export const OPTIONS: Schema<Options> = {
  preset: Object.keys(PRESETS),
  extensions: EXTENSIONS,
  html: Object.keys(
    { sanitize: true, trust: true, escape: true, skip: true } satisfies Each<Options["html"]>,
  ),
  untrusted: [true, false],
  allow: { tags: true, attributes: true } satisfies Schema<NonNullable<Options["allow"]>>,
  components: true,
  elements: true,
  classes: true,
  resolveUrl: true,
  resolveReference: true,
  urlPrefix: true,
  schemes: true,
  externalLinks: { rel: true, target: true, except: true } satisfies Schema<ExternalLinks>,
  skip: [Object.keys(
    { images: true, links: true, styles: true } satisfies Each<Required<Options>["skip"][number]>,
  )],
  idPrefix: true,
  idSuffix: true,
  headingOffset: true,
  headingAnchors: true,
  footnoteBacklinks: true,
  footnoteList: true,
  labels: true,
  limits: { size: true, depth: true, nodes: true, work: true, output: true } satisfies Schema<
    Limits
  >,
  parser: true,
  plugins: true,
};

const PLUGIN: Schema<Plugin> = {
  extensions: OPTIONS.extensions,
  expand: true,
  micromark: true,
  fromMarkdown: true,
  transform: true,
  components: true,
};

/** Refuses a misspelt option. `schema` is `OPTIONS`, with those that the caller adds to them. */
export function checkOptions<T extends Options>(options: T, schema: Schema<T>): void {
  checkSchema(options, schema);
  // One table of translations may also hold a blog's words.
  refuseSlips(options?.labels, ENGLISH, "labels");
  const plugins = options?.plugins ?? [];
  if (!Array.isArray(plugins)) throw new TypeError("plugins must be a list, as in [highlight()]");
  plugins.forEach(checkPlugin);
}

/** A plugin may have fields of its own, such as a name, so only a near miss is refused. */
function checkPlugin(plugin: Plugin, index: number): void {
  const form = wrongForm(plugin);
  if (form) return warnOnce(`plugins[${index}] is ${form}, so it does nothing; ${RIGHT_FORM}`);
  checkSchema(plugin?.extensions, PLUGIN.extensions, `plugins[${index}].extensions`);
  refuseSlips(plugin, PLUGIN, `plugins[${index}]`);
}

function refuseSlips(given: object | undefined, known: object, place: string): void {
  for (const key in given) {
    const meant = !(key in known) && slipFor(key, Object.keys(known));
    if (meant) throw new TypeError(`unknown option "${place}.${key}"; did you mean ${meant}?`);
  }
}

/** How to write an entry of `plugins`. */
export const RIGHT_FORM =
  "call one of Typecase's plugins, as in plugins: [highlight()], and wrap " +
  'others as remark(plugin, options) or rehype(plugin, options), from "@typecase/typecase/unified"';

/** The forms that unified takes, and a module that was not awaited. */
function wrongForm(plugin: unknown): string | undefined {
  if (typeof plugin === "function") return "a function";
  if (Array.isArray(plugin)) return "a list";
  if (plugin instanceof Promise) return "a promise";
  const keys = Object.keys(plugin ?? {});
  if (keys.includes("plugins") && !keys.some((key) => key in PLUGIN)) return "a preset";
}
