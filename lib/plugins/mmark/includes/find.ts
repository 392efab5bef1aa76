import type * as Mdast from "mdast";
import { lineEnd } from "../../../limits/lines.ts";
import { walk } from "../../../tree/walk.ts";

/** A line that includes a file. */
export interface Include {
  name: string;
  /** What stands between the brackets. */
  address: string;
  isCode: boolean;
  line: number;
  /** The offsets of the whole line. */
  start: number;
  end: number;
  /** The marks of the containers, for the first line and for the others. */
  opening: string;
  indent: string;
  /** Whether text follows that would run on from the file's last paragraph. */
  needsGap: boolean;
}

/** A name has no space at either end, so that a template's `{{ title }}` stays text. */
const INCLUDE = /^(<?)\{\{(?!\s)([^{}]+)(?<!\s)\}\}(?:\[(.*)\])?$/;
const CAPTION = /^(?:Figure|Table|Quote): /;
const CONTAINER_MARKS = /^(?:[ \t>]|A>)*/;

/** The include lines with which a paragraph starts. Anywhere else they are text, or code. */
export function findIncludes(source: string, tree: Mdast.Root): Include[] {
  const found: Include[] = [];
  walk(tree, (node) => {
    if (node.type !== "paragraph" || !node.position) return;
    for (const include of includesAt(node.position, source)) found.push(include);
    return "skip";
  });
  return found.sort((a, b) => a.start - b.start);
}

function* includesAt(
  place: NonNullable<Mdast.Node["position"]>,
  source: string,
): Iterable<Include> {
  const offset = place.start.offset!;
  if (!source.startsWith("{{", offset) && !source.startsWith("<{{", offset)) return;
  let start = source.lastIndexOf("\n", offset) + 1;
  let opening = source.slice(start, offset).replace(/>$/, "> ");
  // An inline footnote or a table's cell has a paragraph too, but not a line of its own.
  if (/\||\^\[|\[[ xX]\]/.test(opening)) return;
  const indent = continuationOf(opening);
  let text = source.slice(offset, lineEnd(source, offset));
  for (let line = place.start.line; line <= place.end.line; line++) {
    const match = INCLUDE.exec(text.trimEnd());
    if (!match) return;
    const [, mark, name, address = ""] = match;
    const end = lineEnd(source, start);
    text = source.slice(end + 1, lineEnd(source, end + 1)).replace(CONTAINER_MARKS, "");
    const needsGap = !mark && line < place.end.line && !CAPTION.test(text);
    yield { name, address, isCode: mark === "<", line, start, end, opening, indent, needsGap };
    start = end + 1;
    opening = indent;
  }
}

/** Quotes and asides repeat their marks. A footnote goes on four spaces in, and an item aligned. */
function continuationOf(opening: string): string {
  return opening.replace(/\[\^[^\]]*\]:[ \t]*|A>|[^>\t]/g, (mark) => {
    if (mark === "A>") return mark;
    return mark.length > 1 ? "    " : " ";
  });
}
