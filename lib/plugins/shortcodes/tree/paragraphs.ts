/** Lifts the shortcodes that are blocks out of their paragraphs. */
import { isBlock } from "../../../tree/blocks.ts";
import type { Node, Paragraph } from "../../../tree/nodes.ts";
import { asShortcode } from "./node.ts";

/** A shortcode is a block if it has lines of its own, or holds blocks. */
export function splitParagraph(paragraph: Paragraph): Node[] | undefined {
  const { children } = paragraph;
  const isEdge = (node: Node | undefined, lineEnd: RegExp): boolean =>
    !node || node.type === "break" || (node.type === "text" && lineEnd.test(node.value));
  const blocks: Node[] = [];
  let run: Node[] = [];

  function endRun(): void {
    while (run[0]?.type === "break") run.shift();
    while (run.at(-1)?.type === "break") run.pop();
    const [first, last] = [run[0], run.at(-1)];
    if (first?.type === "text") first.value = first.value.trimStart();
    if (last?.type === "text") last.value = last.value.trimEnd();
    run = run.filter((node) => node.type !== "text" || node.value);
    if (run.length) blocks.push({ ...paragraph, children: run });
    run = [];
  }

  for (const [index, child] of children.entries()) {
    const shortcode = asShortcode(child);
    const isAlone = isEdge(children[index - 1], /\n$/) && isEdge(children[index + 1], /^\n/);
    if (shortcode && !shortcode.isText && (isAlone || shortcode.children.some(isBlock))) {
      shortcode.block = true;
      endRun();
      blocks.push(child);
    } else run.push(child);
  }
  if (!blocks.length) return;
  endRun();
  return blocks;
}
