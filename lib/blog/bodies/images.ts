import type { Image, Node, Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";

/** Each image, and whether its author has given it other sources, which may have other sizes. */
export function imagesIn(tree: Root): { image: Image; hasSources: boolean }[] {
  const images: ReturnType<typeof imagesIn> = [];
  walk<Node>(tree, (node, parent) => {
    if (node.type === "image") images.push({ image: node, hasSources: hasSources(node, parent) });
    if (node.type === "code") return "skip";
  });
  return images;
}

export function hasSources(image: Image, parent?: Node): boolean {
  const isInPicture = parent?.type === "element" && parent.tagName === "picture";
  return isInPicture || Boolean(image.properties?.srcset);
}
