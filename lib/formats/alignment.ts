/** HTML's `align`, with which READMEs centre their titles and pictures. */
import type { Node } from "../tree/nodes.ts";

export type Alignment = "left" | "center" | "right";

/** A block that takes its alignment from a tag around it. */
type Aligned = Node & { alignment?: Alignment };

export function alignmentOf(node: Aligned): Alignment | undefined {
  const isCenter = node.type === "element" && node.tagName === "center";
  const written = isCenter ? "center" : node.properties?.align?.toLowerCase() ?? "";
  return /^(?:left|center|right)$/.test(written) ? written as Alignment : node.alignment;
}

/** Hands the alignment of a tag down to the blocks that take its place. */
export function alignedBy(tag: Node, blocks: Aligned[]): Aligned[] {
  const alignment = alignmentOf(tag);
  return alignment ? blocks.map((block) => ({ alignment, ...block })) : blocks;
}
