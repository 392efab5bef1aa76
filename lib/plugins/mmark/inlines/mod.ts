import { overlay, type Plugin } from "../../../options/options.ts";
import type { Root } from "../../../tree/nodes.ts";
import { ABBREVIATION, markAbbreviations } from "./abbreviations.ts";
import { backslashes } from "./backslashes.ts";
import { addBibliography } from "./bibliography.ts";
import { CALLOUT, showCodeCallouts } from "./callouts.ts";
import { CITATION } from "./citations.ts";
import { CROSS_REFERENCE, linkCrossReferences } from "./cross_references.ts";
import { enclosed } from "./enclosed.ts";
import { addIndex, INDEX_ENTRY } from "./index_entries.ts";
import { markKeywords } from "./keywords.ts";
import { DEFAULT_LABELS, type InlineLabels } from "./labels.ts";
import { unnestLinks } from "./nested_links.ts";
import { surroundingsOf } from "./tree.ts";

/**
 * The options for what Mmark adds to a document.
 * @internal
 */
export interface InlineOptions {
  /** The words to use instead of the English ones, such as `{ index: "Register" }`. */
  labels?: Partial<InlineLabels>;
}

/** Mmark's syntax within a line, and the bibliography and index that follow from it. */
export function inlines(options: InlineOptions): Plugin {
  const labels = overlay(DEFAULT_LABELS, options.labels);
  const units = [...[CALLOUT, CITATION, CROSS_REFERENCE, INDEX_ENTRY].map(enclosed), ABBREVIATION];
  return {
    micromark: [...units.map((unit) => unit.micromark), backslashes],
    fromMarkdown: units.map((unit) => unit.fromMarkdown),
    transform(parsed): void {
      const tree = parsed as Root;
      const surroundings = surroundingsOf(tree);
      markKeywords(tree);
      markAbbreviations(tree);
      showCodeCallouts(tree);
      addBibliography(tree, labels, surroundings);
      addIndex(tree, labels.index, surroundings);
      // After those two, since a cross reference may lead to either.
      linkCrossReferences(tree);
      unnestLinks(tree);
    },
  };
}
