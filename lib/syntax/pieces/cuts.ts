/**
 * Where a text may be cut. A scanner proposes a line, and may be wrong. The parser then reads the
 * piece together with the start of that line, its probe, and the tree tells if the cut is sound.
 *
 * @module
 */
import { lineEnd, readLine } from "../../limits/lines.ts";
import type { Node, Parent, Root } from "../../tree/nodes.ts";
import { matchesAt } from "../matches_at.ts";

/** The types of the blocks that go on after a cut, the outermost first. */
export type Seam = string[];

/** How far to look for a cut, in characters from the start of the piece. */
export interface Reach {
  least: number;
  /** Past this the scanner stops trusting its guesses about fences and items. */
  patience: number;
}

const FENCE = /(`{3,})[^`\n]*\n|(~{3,})/y;
const DELIMITER_ROW = /(?=.*\|)(?=.*-)[ |:-]+\n/y;
const HEADING = / *#{1,6} /y;
const AFTER_BLANK = /(?<=\n[ \t]*\n)/y;
/** In a quotation: an item, or what stands below an empty line unless it would start an alert. */
const IN_QUOTE = /> (?:[-*+]|\d+\.) |(?<=\n> ?\n)> (?!\[!)\S/y;
const INDENT = / {0,4}/y;
const FIRST_LETTER = /[^\p{L}\n]*\p{L}?/uy;
/** Either starts a block where a letter would. Streaming takes their marks away and brings them back. */
const LINK_OR_CODE = /(?:\[(?!!)|`).*/;

/** The first line that seems to start a block, an item or a row, or else the end of the text. */
export function proposeCut(
  source: string,
  start: number,
  inTable: boolean,
  { least, patience }: Reach,
  isTied: (cut: number) => boolean,
): number {
  if (start + least >= source.length) return source.length;
  // A line that is indented further is most often inside an item.
  const margin = Math.max(1, indentAt(source, start));
  let fence = "", inQuote = false;
  for (let at = start; at < source.length; at = lineEnd(source, at) + 1) {
    const indent = indentAt(source, at);
    const first = source[at + indent];
    if (
      at - start >= least && indent < 4 && first > " " &&
      (!inQuote || first !== ">" || matchesAt(IN_QUOTE, source, at))
    ) {
      const isLikely = (!fence && (inTable || indent <= margin)) || at - start > patience;
      if (isLikely && (inTable || opensBlock(source, at)) && !isTied(at)) return at;
    }
    inQuote = first === ">";
    FENCE.lastIndex = at;
    const marks = FENCE.exec(source);
    if (marks && !fence) fence = marks[1] ?? marks[2];
    else if (marks && source.startsWith(fence, at)) fence = "";
    inTable = !fence && first !== "\n" && (inTable || matchesAt(DELIMITER_ROW, source, at));
  }
  return source.length;
}

function indentAt(source: string, at: number): number {
  matchesAt(INDENT, source, at);
  return INDENT.lastIndex - at;
}

function opensBlock(source: string, at: number): boolean {
  return matchesAt(AFTER_BLANK, source, at) || matchesAt(HEADING, source, at) ||
    readLine(source, at, lineEnd(source, at)).markers > 0;
}

/**
 * As much of the line at a cut as decides what it starts: all of a row, and of any other line the
 * markers and the first letter. So the piece above stays the same while that line grows.
 */
export function probeAt(source: string, cut: number): string {
  if (cut === source.length) return "";
  const end = lineEnd(source, cut);
  if (!opensBlock(source, cut)) return `${source.slice(cut, end)}\n`;
  const { content } = readLine(source, cut, end);
  matchesAt(FIRST_LETTER, source, content);
  const start = source.slice(content, FIRST_LETTER.lastIndex).replace(LINK_OR_CODE, "a");
  return `${source.slice(cut, content)}${start}\n`;
}

/**
 * Takes the probe's node off the tree of `text`, in which it stands at `cut`. Gives false if the
 * line turned out to be part of what is above it, or would be read otherwise without that.
 */
export function dropProbe(tree: Root, text: string, cut: number): Seam | false {
  const seam: Seam = [];
  let siblings = tree.children, last = siblings.at(-1);
  for (; (last?.position?.start.offset ?? -1) < cut; last = siblings.at(-1)) {
    if (!last || !("children" in last)) return false;
    seam.push(last.type);
    siblings = last.children;
  }
  const quotes = Number(seam[0] === "blockquote");
  const isSound = opensBlock(text, cut)
    ? /^(list)?$/.test(seam.slice(quotes).join()) && (!quotes || matchesAt(IN_QUOTE, text, cut)) &&
      // A list cannot start just anywhere below a paragraph, nor in micromark below indented code.
      quotes + containersAt(last) === readLine(text, cut, text.length - 1).markers
    : seam.join() === "table";
  if (!isSound) return false;
  siblings.pop();
  return seam;
}

/** How many quotes, items and notes open where `node` does. */
function containersAt(node?: Node): number {
  if (!node || !/^(?:list|blockquote|footnoteDefinition|defListDescription)/.test(node.type)) {
    return 0;
  }
  return Number(node.type !== "list") + containersAt((node as Parent).children[0]);
}
