/** An `<svg>` that is written in the document itself. */
import type { Element, Image, Node } from "../../../tree/nodes.ts";
import { plainLine } from "../../../tree/plain_text.ts";
import { serialize, type Shape, shape } from "./shapes.ts";

/** Its words are its alt text, so they stay if it cannot be drawn. */
export function asImage(svg: Element): Image {
  const { width = "", height = "", "aria-label": label } = svg.properties ?? {};
  const url = `data:image/svg+xml,${encodeURIComponent(serialize(toShape(svg)).toWellFormed())}`;
  return { type: "image", url, alt: label ?? plainLine(svg), properties: { width, height } };
}

function toShape(node: Node): Shape | string {
  if (!("children" in node)) return node.type === "text" ? node.value : "";
  const name = node.type === "element" ? node.tagName : "a";
  return shape(name, node.properties ?? {}, node.children.map(toShape));
}
