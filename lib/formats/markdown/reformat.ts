/** Formats text, reads the result back, and leaves as written each block that has changed meaning. */
import { lineEnd } from "../../limits/lines.ts";
import { parseText } from "../../syntax/parse.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { copyTree } from "../../tree/walk.ts";
import { foreignSpans, withContext } from "./foreign/mod.ts";
import { spanOf, touching } from "./foreign/span.ts";
import { isInlineNote, meaningsOf } from "./meaning.ts";
import type { MarkdownFormatOptions } from "./options.ts";
import { type Typed, verbatim } from "./types.ts";
import { writeMarkdown } from "./write.ts";

/** Each try parses the whole text. */
const MAX_TRIES = 12;

/** These rewrite text once it is parsed, and so would hide what was typed. */
const AS_TYPED = {
  autoHeadingIds: false,
  hardLineBreaks: false,
  smartFractions: false,
  smartPunctuation: false,
};

/** `source` has only line feeds. `kept` counts the top-level blocks that were left as written. */
export function reformat(
  source: string,
  options: MarkdownFormatOptions,
): { text: string; kept: number } {
  const extensions = { ...options.extensions, ...AS_TYPED };
  const tree = parseText(source, { ...options, extensions }) as Root;
  const blocks = tree.children.filter((block) => !isInlineNote(block));
  const wanted = meaningsOf(source, options);
  const typed = { source, foreign: foreignSpans(source, tree) };
  const tied = tiedBlocks(blocks, typed);
  const kept = new Set([...tied].flatMap((index) => [index - 1, index]));
  const write = (handlers?: MarkdownFormatOptions["handlers"]): string => {
    const children = tree.children.flatMap((block, index) => {
      if (!kept.has(index)) return copyTree(block);
      if (tied.has(index)) return [];
      let end = index + 1;
      while (tied.has(end)) end++;
      return asWritten(blocks.slice(index, end), blocks[index - 1], source);
    });
    return writeMarkdown({ type: "root", children }, { ...options, handlers }, typed);
  };

  for (let tries = 0; tries < MAX_TRIES; tries++) {
    // Handlers are there to change the result, so it is checked without them.
    const text = write();
    const changed = text === source ? [] : differences(wanted, meaningsOf(text, options));
    if (changed.length === 0) {
      return { text: options.handlers ? write(options.handlers) : text, kept: kept.size };
    }
    // A block that is as written already has been changed by a neighbour.
    const culprits = changed.flatMap((index) => kept.has(index) ? [index - 1, index + 1] : index)
      .filter((index) => index in blocks && !kept.has(index));
    if (culprits.length === 0) break;
    for (const index of culprits) kept.add(index);
  }
  return { text: source, kept: blocks.length };
}

/** Once blocks have split or merged, only the first difference can be placed. */
function differences(wanted: string[], got: string[]): number[] {
  const changed = [...wanted.keys()].filter((index) => wanted[index] !== got[index]);
  return wanted.length === got.length ? changed : [changed[0] ?? wanted.length - 1];
}

/**
 * A run of tied blocks as one node, with the lines between them. It starts at the block before, since
 * lines of attributes lie outside their block's position.
 */
function asWritten(run: Node[], before: Node | undefined, source: string): Node {
  const last = run.at(-1)!;
  const [start, end] = [before, last].map((block) => block ? endOfLastLine(block, source) : 0);
  const position = last.position &&
    { ...last.position, start: (run[0].position ?? last.position).start };
  const lines = source.slice(start, end).replace(/^(?:[ \t]*\n)+/, "");
  const bullet = last.type === "list"
    ? /[-*+.)]/.exec(source.slice(spanOf(last).start, end))
    : null;
  return { ...verbatim(lines, bullet?.[0]), position };
}

function endOfLastLine(block: Node, source: string): number {
  return lineEnd(source, spanOf(block).end - 1);
}

/** The indexes of the blocks that another dialect's syntax ties to the block before them. */
function tiedBlocks(blocks: Node[], { source, foreign }: Typed): Set<number> {
  const places = blocks.map(spanOf);
  return new Set(foreign.flatMap((span) => touching(places, withContext(source, span)).slice(1)));
}
