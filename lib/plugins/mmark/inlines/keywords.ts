import type { Root } from "../../../tree/nodes.ts";
import { rewrite } from "../../../tree/walk.ts";
import { asChild } from "./tree.ts";

/** RFC 8174, section 2. */
const KEYWORD = /^(?:(?:MUST|SHALL|SHOULD)(?:\sNOT)?|(?:NOT\s)?RECOMMENDED|REQUIRED|MAY|OPTIONAL)$/;

/** Turns strong text that is one of BCP 14's keywords, and no more, into a `bcp14`. */
export function markKeywords(tree: Root): void {
  rewrite(tree, (node) => {
    if (node.type !== "strong" || node.children.length !== 1) return;
    const [only] = node.children;
    if (only.type !== "text" || !KEYWORD.test(only.value)) return;
    return [asChild({ ...node, type: "bcp14" })];
  });
}
