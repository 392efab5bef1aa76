import type { Node, Root, TitleBlock } from "./nodes.ts";
import { plainLine } from "./plain_text.ts";
import { copyTree, find, rewrite } from "./walk.ts";

/** The title block at a document's start. A plugin may have wrapped it in a node of its own. */
export function titleBlockOf({ children: [first] }: Root): TitleBlock | undefined {
  return first && find(first, (node) => node.type === "titleBlock") as TitleBlock | undefined;
}

/** A heading as a title. The alt text of a logo or a badge counts only if there is no other. */
export function headingText(heading: Node): string {
  const words = copyTree(heading);
  if ("children" in words) rewrite(words, ({ type }) => type === "image" ? [] : undefined);
  return plainLine(words) || plainLine(heading);
}

/** A document's title: that of its title block, or else its first heading. */
export function titleOf(tree: Root): string | undefined {
  const given = titleBlockOf(tree)?.title;
  if (given) return given;
  const heading = find(tree, (node) => node.type === "heading");
  return (heading && headingText(heading)) || undefined;
}
