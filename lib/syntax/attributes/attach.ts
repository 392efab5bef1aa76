import type { Node, Paragraph } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import { cutLine, skipPrefix, spanOf } from "../cut_lines.ts";
import { type Attribute, readAttributes, toProperties } from "./read.ts";

/** The paragraphs that are one line of attributes, with what each says. */
export type AttributeLines = WeakMap<object, Attribute[]>;

/** These have no element of their own where they stand. */
const NO_ELEMENT = new Set(["definition", "footnoteDefinition", "html"]);

/** Moves each run of attribute lines onto the block below it, and gives the blocks that are left. */
export function attach(blocks: Node[], lines: AttributeLines, source: string): Node[] {
  const kept: Node[] = [];
  let run: Paragraph[] = [];
  blocks.forEach((block, index) => {
    if (block.type !== "paragraph") return void kept.push(block);
    const below = isAbove(block, blocks[index + 1]) ? blocks[index + 1] : undefined;
    const target = below && !NO_ELEMENT.has(below.type) ? below : undefined;
    if (!lines.has(block)) {
      kept.push(block);
      const last = target && takeLastLine(block, source);
      if (last) target.properties = toProperties(last);
      return;
    }
    run.push(block);
    if (below && lines.has(below)) return;
    if (target) target.properties = toProperties(run.flatMap((line) => lines.get(line)!));
    else kept.push(asText(run));
    run = [];
  });
  return kept;
}

function isAbove({ position }: Node, next: Node | undefined): boolean {
  return position !== undefined && position.end.line + 1 === next?.position?.start.line;
}

function asText(run: Paragraph[]): Paragraph {
  const children = run.flatMap((line, index) =>
    index ? [text("\n"), ...line.children] : line.children
  );
  return { type: "paragraph", children, ...spanOf(run) };
}

/**
 * Attributes cannot interrupt a paragraph, but the block below them can. They are then the
 * paragraph's last line, as above a nested list.
 */
function takeLastLine(paragraph: Paragraph, source: string): Attribute[] | undefined {
  const { end } = paragraph.position!;
  const start = skipPrefix(source, source.lastIndexOf("\n", end.offset! - 1) + 1);
  const found = readAttributes(source.slice(start, end.offset));
  const halves = found && cutLine(paragraph.children, "last", source);
  if (!halves) return;
  const [before, [first]] = halves;
  if (first?.type !== "text" || !first.value.startsWith("{")) return;
  if (first.position && first.position.start.line !== end.line) return;
  Object.assign(paragraph, { children: before }, spanOf(before));
  return found;
}
