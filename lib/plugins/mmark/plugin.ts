import type { Plugin } from "../../options/options.ts";
import type { Extensions } from "../../options/presets.ts";
import { blocks } from "./blocks/mod.ts";
import { type IncludeOptions, includes } from "./includes/mod.ts";
import { type InlineOptions, inlines } from "./inlines/mod.ts";
import { lists } from "./lists/mod.ts";
import { tables } from "./tables/mod.ts";

/** The core's switches that Mmark has on. */
const SWITCHES: Extensions = {
  attributes: true,
  autoHeadingIds: "blackfriday",
  definitionLists: true,
  footnotes: true,
  headingIds: true,
  math: true,
  nonBreakingSpace: true,
  strikethrough: true,
  superSubscript: true,
  tableFooters: true,
  tables: true,
  titleBlock: false,
};

/** Mmark without its components, which the formats have no use for. Each part is a plugin itself. */
export function mmarkSyntax(options: IncludeOptions & InlineOptions = {}): Plugin {
  const parts = [tables(), lists(), blocks(), inlines(options)];
  return {
    extensions: SWITCHES,
    expand: includes(options),
    micromark: parts.flatMap((part) => part.micromark ?? []),
    fromMarkdown: parts.flatMap((part) => part.fromMarkdown ?? []),
    transform(tree, file): void {
      for (const part of parts) part.transform?.(tree, file);
    },
  };
}
