/** The blocks whose edges satteri and the default parser may find in different places. */
import type { Html, ListItem, Nodes, Parents } from "mdast";
import { lineEnd } from "../../limits/lines.ts";
import { matchesAt } from "../../syntax/matches_at.ts";

/** A note that starts with another note, a quote or a list, on its own line. */
const NOTE_OPENS_BLOCK = /\[\^(?:\\.|[^\]\\])*\]:[ \t]*(?:\[\^|>|(?:[-+*]|\d+[.)])(?:\s|$))/y;
/** A task's box with nothing after it, or one that is not on the item's first line. */
const ODD_TASK = /(?:[-+*]|\d+[.)])[ \t]*(?:\[[ \t\nxX]\][ \t]*(?:\n|$)|\n[ \t>]*\[[ \t\nxX]\])/y;
/** Only satteri sees a box where a tab may have made the line code. */
const TASK_AFTER_TAB = /(?:[-+*]|\d+[.)]) *\t[ \t]*\[[ xX]\]/y;
/** An item that may not interrupt a paragraph (CommonMark 5.2), or that opens with one. */
const WEAK_ITEM =
  /(?:[-+*>][ \t]*|1[.)][ \t]+)*(?:(?!1[.)][ \t]+\S)\d+[.)](?:\s|$)|[-+*][ \t]*(?:\n|$))/y;
const FENCE = /```|~~~/y;
/** Where satteri has text, it must not look like an item: a definition above may have held it back. */
const ITEM = /(?:[-+*]|\d{1,9}[.)])(?:\s|$)/;
/** Text that only micromark may take for a definition, for the length or the spaces of its label. */
const ODD_DEFINITION = /\[(?:[^[\]]{333,1999}|\s+)\]:/;
const ODD_START = new RegExp(`${ITEM.source}|${ODD_DEFINITION.source}`, "y");
/** Its info string has a space that is not ASCII, which only satteri trims or splits at. */
const ODD_INFO = /(?:```|~~~)[^\n]*[^\S \t\n]/y;
/** A line that could make a heading or a table of the one above. */
const RULE_BELOW = /\n[ \t>]*[-=:|][-=:| \t]*(?:\n|$)/;
/** A table's second line, if it could also start a list, or is indented by a tab. */
const ODD_SECOND_LINE = /[^\n]*\n[ >]*(?:\t|-[ \t])/y;
/** An empty line of a quotation, unless the next has text that is in no item or inner quote. */
const LOOSE_GAP = /[^\n]*\n([ \t>]*>)[ \t]*(?:$|\n(?!\1 ?(?!(?:[-+*]|\d+[.)])(?:\s|$))[^\s>]))/y;
/** Only satteri keeps an empty line of a quotation at the end of a fence that is left open. */
const ENDS_IN_GAP = /\n[ \t]*>[ \t>]*$/;

/** The kinds of raw HTML that end at a mark, not at a blank line (CommonMark 4.6). */
const ENCLOSED = /^[ \t]*<(?:[!?]|(?:pre|script|style|textarea)(?:[\s>]|$))/i;
const CLOSED =
  /^[ \t]*(?:<!--[^]*-->|<(pre|script|style|textarea)[\s>](?:(?!<\/(?:pre|script|style|textarea)>)[^])*<\/\1>).*$/i;
/** The kind that may not interrupt a paragraph: one tag, alone on its line, unless it is a block's. */
const LONE_TAG =
  /^[ \t]*<(?!\/?(?:div|p|table|details|summary|figure|ul|ol|li|blockquote|center|iframe|hr|h[1-6])[\s>])(?:[^>"'\n]|"[^"\n]*"|'[^'\n]*')*>[ \t]*(?:\n|$)/i;

/** Whether `node` is such a block. It and the one before it have positions. */
export function isOddBlock(
  node: Nodes,
  previous: Nodes | undefined,
  parent: Parents,
  source: string,
): boolean {
  switch (node.type) {
    case "html":
      if (parent.type === "listItem" && /\n[ \t>]*[ \t]$/m.test(withNextLine(node, source))) {
        return true;
      }
      // Inside a paragraph, the two keep different amounts of what starts a tag's next line.
      return holdsBlocks(parent)
        ? isOddHtml(node, previous)
        : /\n[ \t>]/.test(textOf(node, source));
    case "list":
      // Where the last item is empty, a gap above it may count for an outer list too.
      if (parent.type !== "root" && node.children.at(-1)!.children.length === 0) return true;
      return endsAtGap(node, source) || isHeldBack(node, previous, source);
    case "blockquote":
      if (parent.type === "listItem" && endsAtGap(node, source)) return true;
      return isHeldBack(node, previous, source);
    case "listItem":
      return isOddTask(node, source);
    case "footnoteDefinition":
      return node.position!.start.column > 1 || startsWith(NOTE_OPENS_BLOCK, node, source);
    case "definition":
      return RULE_BELOW.test(withNextLine(node, source));
    case "paragraph":
      // satteri may cut a paragraph in two where it had hoped for a table.
      if (previous?.type === "paragraph" && touches(previous, node)) return true;
      return isOddText(node, parent, source);
    case "heading":
      return isOddText(node, parent, source);
    case "code":
      if (parent.type === "footnoteDefinition" && textOf(node, source).includes("\t")) return true;
      if (node.position!.start.column > 1 && ENDS_IN_GAP.test(textOf(node, source))) return true;
      // Left open with no code in it, a fence keeps more or fewer of the empty lines below it.
      if (parent.type !== "root" && !/\S/.test(node.value)) return true;
      if (startsWith(FENCE, node, source)) return startsWith(ODD_INFO, node, source);
      return previous !== undefined && isIndentedCode(previous, source);
    case "table":
      if (previous?.type === "definition" && touches(previous, node)) return true;
      return startsWith(ODD_SECOND_LINE, node, source);
    case "inlineCode":
      return node.value.includes("\n") && /\n[ >]*\t/.test(textOf(node, source));
    case "tableRow":
      return source[node.position!.start.offset!] === "<";
    default:
      return false;
  }
}

function holdsBlocks({ type }: Parents): boolean {
  return ["root", "blockquote", "listItem", "footnoteDefinition"].includes(type);
}

function isOddHtml(node: Html, previous: Nodes | undefined): boolean {
  if (ENCLOSED.test(node.value)) return !CLOSED.test(node.value);
  if (!previous || previous.type === "html" || previous.type === "heading") return false;
  return touches(previous, node) && LONE_TAG.test(node.value);
}

/** micromark lets indented code keep a list from starting, as a paragraph does. */
function isHeldBack(node: Nodes, previous: Nodes | undefined, source: string): boolean {
  return previous !== undefined && isIndentedCode(previous, source) &&
    startsWith(WEAK_ITEM, node, source);
}

/** For a paragraph, or a heading that an underline has made of one. */
function isOddText(node: Nodes, parent: Parents, source: string): boolean {
  // Only micromark may find a table on a lazy line, or behind a tab.
  const { start, end } = node.position!;
  if (end.line > start.line && parent.type !== "root" && RULE_BELOW.test(textOf(node, source))) {
    return true;
  }
  return matchesAt(ODD_START, source, start.offset!);
}

/** micromark may take the empty quoted lines below a list or a quote in one for a part of it. */
function endsAtGap({ position }: Nodes, source: string): boolean {
  let end = position!.end.offset!;
  while (end > position!.start.offset! && " \t\n>".includes(source[end - 1])) end--;
  return matchesAt(LOOSE_GAP, source, end);
}

function isIndentedCode(node: Nodes, source: string): boolean {
  return node.type === "code" && !startsWith(FENCE, node, source);
}

function isOddTask(item: ListItem, source: string): boolean {
  const first = item.children[0]?.type;
  if (first === "definition" || (item.checked !== null && first !== "paragraph")) return true;
  return startsWith(ODD_TASK, item, source) || startsWith(TASK_AFTER_TAB, item, source);
}

function touches(above: Nodes, below: Nodes): boolean {
  return above.position!.end.line + 1 >= below.position!.start.line;
}

function textOf({ position }: Nodes, source: string): string {
  return source.slice(position!.start.offset, position!.end.offset);
}

function withNextLine({ position }: Nodes, source: string): string {
  const next = lineEnd(source, position!.end.offset!) + 1;
  return source.slice(position!.start.offset, lineEnd(source, next));
}

function startsWith(pattern: RegExp, node: Nodes, source: string): boolean {
  return matchesAt(pattern, source, node.position!.start.offset!);
}
