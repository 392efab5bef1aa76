import type { Extensions } from "../options/presets.ts";
import { alerts } from "./alerts.ts";
import { attributes } from "./attributes.ts";
import { autoHeadingIds } from "./auto_heading_ids.ts";
import { cjkAutolinks } from "./cjk_autolinks.ts";
import { cjkEmphasis } from "./cjk_emphasis.ts";
import { classicSyntax } from "./classic_syntax.ts";
import { closedHtmlBlocks } from "./closed_html_blocks.ts";
import { definitionLists } from "./definition_lists.ts";
import { eightColumnTabs } from "./eight_column_tabs.ts";
import { autolinks, footnotes, strikethrough, tables, taskLists } from "./gfm.ts";
import { hardLineBreaks } from "./hard_line_breaks.ts";
import { headingIds } from "./heading_ids.ts";
import { inlineFootnotes } from "./inline_footnotes.ts";
import { math } from "./math.ts";
import { noIntraEmphasis } from "./no_intra_emphasis.ts";
import { noIntraStrikethrough } from "./no_intra_strikethrough.ts";
import { nonBreakingSpace } from "./non_breaking_space.ts";
import { smartFractions } from "./smart_fractions.ts";
import { smartPunctuation } from "./smart_punctuation.ts";
import { summaryLines } from "./summary_lines.ts";
import { superSubscript } from "./super_subscript.ts";
import { tableFooters } from "./table_footers.ts";
import { titleBlock } from "./title_block.ts";
import type { Syntax } from "./unit.ts";

/** Each switch's unit, in the order in which they apply. A unit may look at the other switches. */
const UNITS: Record<keyof Extensions, (switches: Extensions) => Syntax | Syntax[]> = {
  autolinks,
  footnotes,
  strikethrough,
  tables,
  taskLists,
  cjkEmphasis,
  cjkAutolinks,
  noIntraEmphasis,
  noIntraStrikethrough,
  closedHtmlBlocks,
  eightColumnTabs,
  classicSyntax,
  titleBlock,
  summaryLines,
  inlineFootnotes,
  definitionLists,
  math,
  superSubscript,
  nonBreakingSpace,
  tableFooters,
  attributes,
  alerts,
  headingIds,
  autoHeadingIds,
  smartFractions,
  smartPunctuation,
  hardLineBreaks,
};

/** The units that are switched on. */
export function unitsOf(switches: Extensions): Syntax[] {
  return Object.entries(UNITS)
    .filter(([name]) => switches[name as keyof Extensions])
    .flatMap(([, unit]) => unit(switches));
}
