/** The names in `Options`, which each public function checks before it does anything else. */
import { ENGLISH_BLOG } from "./blog/labels.ts";
import type { Limits } from "./limits/limits.ts";
import type { ExternalLinks, Options, Plugin } from "./options.ts";
import { checkShape, keysOf, type Shape } from "./shape.ts";
import { slipFor } from "./spelling.ts";
import { SWITCHES } from "./syntax/extensions.ts";
import { PRESETS } from "./syntax/presets.ts";
import type { PunctuationOptions } from "./syntax/smart_punctuation/style.ts";

type Each<Word extends string | undefined> = Record<NonNullable<Word>, true>;

export const OPTIONS: Shape<Options> = {
  preset: Object.keys(PRESETS),
  extensions: {
    ...Object.fromEntries(SWITCHES.map((name) => [name, true as const])),
    autoHeadingIds: [true, false, "github", "blackfriday"],
    smartPunctuation: {
      quotes: true,
      dashes: ["latex", "classic", false],
      symbols: true,
    } satisfies Shape<PunctuationOptions>,
  },
  html: Object.keys(
    { sanitize: true, trust: true, escape: true, skip: true } satisfies Each<Options["html"]>,
  ),
  untrusted: [true, false],
  allow: { tags: true, attributes: true } satisfies Shape<NonNullable<Options["allow"]>>,
  components: true,
  elements: true,
  classes: true,
  resolveUrl: true,
  resolveReference: true,
  urlPrefix: true,
  schemes: true,
  externalLinks: { rel: true, target: true, except: true } satisfies Shape<ExternalLinks>,
  skip: [Object.keys(
    { images: true, links: true, styles: true } satisfies Each<Required<Options>["skip"][number]>,
  )],
  idPrefix: true,
  idSuffix: true,
  headingOffset: true,
  headingAnchors: true,
  footnoteBacklinks: true,
  footnoteList: true,
  // A blog's labels hold a document's, so `labels={site.labels}` is right.
  labels: keysOf(ENGLISH_BLOG),
  limits: { size: true, depth: true, work: true, output: true } satisfies Shape<Limits>,
  parser: true,
  plugins: true,
};

const PLUGIN: Shape<Plugin> = {
  extensions: OPTIONS.extensions,
  expand: true,
  micromark: true,
  fromMarkdown: true,
  transform: true,
  components: true,
};

/** Refuses a misspelt option. `shape` is `OPTIONS`, with those that the caller adds to them. */
export function checkOptions<T extends Options>(options: T, shape: Shape<T>): void {
  checkShape(options, shape);
  if (Array.isArray(options?.plugins)) options.plugins.forEach(checkPlugin);
}

/** A plugin may have fields of its own, such as a name, so only a near miss is refused. */
function checkPlugin(plugin: Plugin, index: number): void {
  checkShape(plugin?.extensions, PLUGIN.extensions, `plugins[${index}].extensions`);
  for (const key in plugin) {
    const meant = !(key in PLUGIN) && slipFor(key, Object.keys(PLUGIN));
    if (!meant) continue;
    throw new TypeError(`unknown option "plugins[${index}].${key}"; did you mean ${meant}?`);
  }
}
