import { isTrusted, type Options, overlay } from "./options.ts";
import { type Extensions, type MathOptions, PRESETS, type PunctuationOptions } from "./presets.ts";
import type { Schema } from "./schema.ts";

export const EXTENSIONS: Schema<Extensions> = {
  autolinks: true,
  footnotes: true,
  strikethrough: true,
  tables: true,
  taskLists: true,
  cjkEmphasis: true,
  cjkAutolinks: true,
  noIntraEmphasis: true,
  noIntraStrikethrough: true,
  closedHtmlBlocks: true,
  eightColumnTabs: true,
  classicSyntax: true,
  titleBlock: true,
  summaryLines: true,
  inlineFootnotes: true,
  definitionLists: true,
  math: { brackets: true, fences: true } satisfies Schema<MathOptions>,
  superSubscript: true,
  nonBreakingSpace: true,
  tableFooters: true,
  attributes: true,
  alerts: true,
  headingIds: true,
  autoHeadingIds: [true, false, "github", "blackfriday"],
  smartFractions: true,
  smartPunctuation: {
    quotes: true,
    dashes: ["latex", "classic", false],
    symbols: true,
  } satisfies Schema<PunctuationOptions>,
  hardLineBreaks: true,
};

/** The preset's switches, with the plugins' and then the user's on top. */
export function switchesOf(options: Options): Extensions {
  const { preset = "common", extensions, plugins = [] } = options;
  const switches = [
    isTrusted(options) ? { closedHtmlBlocks: false } : undefined,
    ...plugins.map((plugin) => plugin.extensions),
    extensions,
  ].reduce<Extensions>(overlay, PRESETS[preset]);
  return { inlineFootnotes: switches.footnotes, ...switches };
}
