/** What a text says, apart from how it is laid out. */
import { LimitError } from "../../limits/limit_error.ts";
import type { Options } from "../../options/options.ts";
import { parseText } from "../../syntax/parse.ts";
import { isLoose } from "../../transforms/lists.ts";
import type { FootnoteDefinition, Node, Root } from "../../tree/nodes.ts";
import { foreignSpans, withContext } from "./foreign/mod.ts";
import { spanOf, touching } from "./foreign/span.ts";

export function isInlineNote(node: Node): node is FootnoteDefinition {
  return node.type === "footnoteDefinition" && node.inline === true;
}

/** The text of each `^[…]`, by the identifier that its mark has. */
export function inlineNotesOf({ children }: Root): Map<string, FootnoteDefinition> {
  return new Map(children.filter(isInlineNote).map((note) => [note.identifier, note]));
}

/**
 * A string for each top-level block. Where all are equal, so is the HTML, in each `html` mode, and
 * so is each byte of other dialects' syntax.
 */
export function meaningsOf(source: string, options: Options): string[] {
  let tree: Root;
  try {
    tree = parseText(source, options) as Root;
  } catch (error) {
    // Padding can take a text past a limit that it kept as written.
    if (error instanceof LimitError) return [];
    throw error;
  }
  const notes = inlineNotesOf(tree);
  const describe = (node: Node): unknown => {
    const facts: Record<string, unknown> = { ...node, position: null };
    if ("children" in node) facts.children = node.children.map(describe);
    if (node.type === "list") facts.spread = isLoose(node);
    if (node.type === "listItem") facts.spread = null;
    if (node.type === "inlineCode") facts.value = node.value.replaceAll("\n", " ");
    if (node.type === "footnoteReference" && node.inline) {
      facts.identifier = notes.get(node.identifier)?.children.map(describe);
    }
    return Object.keys(facts).sort().flatMap((key) => facts[key] == null ? [] : [key, facts[key]]);
  };
  const foreign = foreignSpans(source, tree);
  // A span counts for the first of its blocks.
  const seen = new Set<number>();
  return tree.children.filter((block) => !isInlineNote(block)).map((block) => {
    const spans = touching(foreign, spanOf(block)).filter((index) => !seen.has(index));
    for (const index of spans) seen.add(index);
    const texts = spans.map((index) => withContext(source, foreign[index]).text);
    return JSON.stringify([describe(block), texts]);
  });
}
