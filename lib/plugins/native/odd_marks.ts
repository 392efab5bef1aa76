/** Where satteri and the default parser may pair `*`, `_` and `~` differently. */
import type { Nodes } from "mdast";

/** To micromark, a mark may open or close beside an escaped one or one of another kind. */
const MIXED = /\*[_~]|_[*~]|~[*_]|\\[*_~]{2,}[^ \n*_~]|[*_~]\\[*_~]/;
const MARK = /[*_~]/;
/** Spaces, and the punctuation that is usual around emphasis, lie outside a span's marks. */
const SET_OFF_BEFORE = /(?<=(?:^|[ \t\n(["])[*_~]{0,6})/y;
const SET_OFF_AFTER = /[*_~]{0,6}(?:$|[ \t\n)\]".,:;!?])/y;

/** To micromark an emoji is a letter. That counts unless the marks have a space on their far side. */
const AFTER_EMOJI = /[\udc00-\udfff]([*_~]+)(\s|$)?/g;
const BEFORE_EMOJI = /[\ud800-\udbff](?<=(\s|^)?([*_~]+).)/g;

export function hasMarksAtEmoji(source: string): boolean {
  const isOdd = (marks: string, space?: string): boolean =>
    space === undefined || MIXED.test(marks);
  return [...source.matchAll(AFTER_EMOJI)].some(([, marks, space]) => isOdd(marks, space)) ||
    [...source.matchAll(BEFORE_EMOJI)].some(([, space, marks]) => isOdd(marks, space));
}

/** Without these, `isOddlyMarked` need not be asked. */
export function hasMixedMarks(source: string): boolean {
  return MIXED.test(source);
}

/** Whether mixed marks were left as text, or made a span inside a word. */
export function isOddlyMarked(node: Nodes, source: string): boolean {
  const start = node.position!.start.offset!, end = node.position!.end.offset!;
  if (node.type === "text") {
    if (!MARK.test(node.value)) return false;
  } else if (node.type === "emphasis" || node.type === "strong" || node.type === "delete") {
    SET_OFF_BEFORE.lastIndex = start;
    SET_OFF_AFTER.lastIndex = end;
    if (SET_OFF_BEFORE.test(source) && SET_OFF_AFTER.test(source)) return false;
  } else return false;
  return MIXED.test(source.slice(Math.max(0, start - 1), end + 2));
}
