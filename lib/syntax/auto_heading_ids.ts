import type { Extensions } from "../options/presets.ts";
import type { Node } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { walk } from "../tree/walk.ts";
import type { Syntax } from "./unit.ts";

/**
 * Blackfriday's name for a heading: its letters and numbers in lower case, with one dash for each
 * run of anything else, and none at the ends.
 *
 * ```ts
 * import { sanitizedAnchorName } from "@typecase/typecase";
 *
 * sanitizedAnchorName("What's new in 1.2?"); // "what-s-new-in-1-2"
 * ```
 */
export function sanitizedAnchorName(text: string): string {
  // Letter by letter, as in Go: a final Σ becomes σ, and İ becomes a plain i.
  const lower = (word: string): string =>
    [...word].map((letter) => [...letter.toLowerCase()][0]).join("");
  return text.match(/[\p{L}\p{N}]+/gu)?.map(lower).join("-") ?? "";
}

/** GitHub's name for a heading: its letters, digits, `_` and `-`, with a dash for each space. */
export function slug(text: string): string {
  return text.toLowerCase().replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, "").replaceAll(
    " ",
    "-",
  );
}

/** A heading's name, by GitHub's rule or by Blackfriday's. It is empty if there are no words. */
export function nameOfHeading(heading: Node, rule: Extensions["autoHeadingIds"]): string {
  const words = wordsOf(heading).replace(/(?<![ \t])[ \t]*\n\s*/g, " ").trim();
  return rule === "blackfriday" ? sanitizedAnchorName(words) : slug(words);
}

/** Names each heading after its text. Rendering makes the names unique. */
export function autoHeadingIds({ autoHeadingIds: rule }: Extensions): Syntax {
  return {
    refine(tree): void {
      walk(tree, (node) => {
        if (node.type === "heading") node.id = nameOfHeading(node, rule) || "section";
        if (node.type === "heading" || node.type === "paragraph" || node.type === "table") {
          return "skip";
        }
      });
    },
  };
}

/** Tags and pictures are no part of the name. */
function wordsOf(node: Node): string {
  if (node.type === "html" || node.type === "image") return "";
  return "children" in node ? node.children.map(wordsOf).join("") : plainText(node);
}
