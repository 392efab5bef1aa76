/** Finds the tags in a document's raw HTML, and which of them belong together. */
import { html } from "parse5";
import { holdsBlocks } from "../../tree/blocks.ts";
import type { Literal } from "../../tree/nodes.ts";
import type { Placed } from "../inventory.ts";

/** A tag, or something else that starts with `<` and is not shown. */
export interface Tag extends Placed<Literal<"html">> {
  kind: "start" | "end" | "self-closing" | "comment" | "unfinished";
  /** In lower case. A comment has none. */
  name: string;
  /** Where it stands in the node's value. */
  start: number;
  end: number;
  /** Its end tag, or its start tag. */
  partner?: Tag;
  /** Whether it stands within a line of Markdown, and not in a block of raw HTML. */
  inline: boolean;
}

/** A comment, a tag, or what HTML takes for a comment. Each may be cut short by the end. */
const MARKUP =
  /<!--(?:-?>|[^]*?(?:--!?>|($)))|<(\/?)([a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"|'[^']*')?)*(?:>|($))|<[!?][^>]*(?:>|($))/gi;

/** HTML's own tags that parse5 has no name for, since they need no rule of their own. */
const PLAIN_TAGS =
  /^(?:abbr|audio|bd[io]|canvas|cite|data|del|dfn|ins|kbd|map|mark|meter|output|picture|progress|q|samp|time|video)$/;

export function isHtmlTag(name: string): boolean {
  return name !== "image" && (html.getTagID(name) !== html.TAG_ID.UNKNOWN || PLAIN_TAGS.test(name));
}

/** HTML reads no tags inside these. */
const RAW_TEXT = /^(?:iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)$/;

/** Whether a tag's content is not prose, so that all that follows would be lost if it stayed open. */
export function swallows(name: string): boolean {
  return RAW_TEXT.test(name) || name === "template";
}

/** Every tag, in document order. An end tag pairs with the nearest open tag of its name. */
export function tagsIn(found: Placed<Literal<"html">>[]): Tag[] {
  const tags: Tag[] = [];
  for (const piece of found) scan(piece, tags);
  const open = new Map<string, Tag[]>();
  const latest = new Map<string, Tag>();
  for (const tag of tags) {
    const { kind, name } = tag;
    if (!open.has(name)) open.set(name, []);
    if (kind === "start") open.get(name)!.push(tag);
    if (kind === "end") {
      // HTML ignores the slash in `<a href="…"/>text</a>`, and so must we.
      const slashed = latest.get(name)?.kind === "self-closing" ? latest.get(name) : undefined;
      const start = open.get(name)!.pop() ?? (slashed?.parent === tag.parent ? slashed : undefined);
      // In "the <style> tag", an end tag that comes paragraphs later is another mention.
      if (start && (start.parent === tag.parent || !start.inline || !swallows(name))) {
        start.partner = tag;
        tag.partner = start;
      }
    }
    latest.set(name, tag);
  }
  return tags;
}

/** Adds the tags of one piece to `tags`. */
function scan(piece: Placed<Literal<"html">>, tags: Tag[]): void {
  const { value } = piece.node;
  const inline = !holdsBlocks(piece.parent);
  const neverEnded: string[] = [];
  MARKUP.lastIndex = 0;
  for (let match = MARKUP.exec(value); match; match = MARKUP.exec(value)) {
    const name = match[3]?.toLowerCase() ?? "";
    const kind = kindOf(match);
    const [start, end] = [match.index, MARKUP.lastIndex];
    // A copy, since a tag holds the whole tree (see `tree/blanks.ts`).
    tags.push({ ...piece, kind, name, start, end, inline });
    if (kind !== "start" || !RAW_TEXT.test(name) || neverEnded.includes(name)) continue;
    const endTag = new RegExp(`</${name}[\\s/>]`, "gi");
    endTag.lastIndex = end;
    const index = endTag.exec(value)?.index;
    if (index === undefined) neverEnded.push(name);
    else MARKUP.lastIndex = index;
  }
}

function kindOf(match: string[]): Tag["kind"] {
  const { 0: written, 1: cutComment, 2: slash, 3: name, 4: cutTag, 5: cutOther } = match;
  if ((cutComment ?? cutTag ?? cutOther) !== undefined) return "unfinished";
  if (!name) return "comment";
  if (slash) return "end";
  // In `<a href=/b/>`, the slash belongs to the value.
  return written.endsWith("/>") && !/=[^\s"']*\/>$/.test(written.slice(-200))
    ? "self-closing"
    : "start";
}
