import { holdsBlocks } from "../tree/blocks.ts";
import type { Image, Parent } from "../tree/nodes.ts";
import type { Placed } from "./inventory.ts";

/** Marks each image that has a block to itself. */
export function markStandaloneImages(images: Placed<Image>[]): void {
  for (const { node, parent } of images) node.standalone = leavesRoom(parent);
}

function leavesRoom(parent: Parent): boolean {
  if (parent.type === "paragraph") return parent.children.length === 1 && !parent.startsTask;
  // A raw `<img>` on a line of its own has no paragraph.
  return holdsBlocks(parent);
}
