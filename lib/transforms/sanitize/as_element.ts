import { isBlock } from "../../tree/blocks.ts";
import type { Node } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { fromHastProperties } from "../hast.ts";
import { TAGS } from "./allow_list.ts";

/** Changes a node into the element that its `data.hName` names, for a component in `elements`. */
export function asElement(node: Node): void {
  const { hName = "", hProperties = {}, ...data } = node.data ?? {};
  const { type, url, title, alt, value } = node as Node & Partial<Record<string, string>>;
  const own = type === "link"
    ? { href: url, title }
    : type === "image"
    ? { src: url, alt, title }
    : {};
  const tagName = hName.toLowerCase();
  Object.assign(node, {
    block: isBlock(node),
    sourceText: plainText(node),
    children: "children" in node ? node.children : value ? [{ type: "text", value }] : [],
    properties: { ...node.properties, ...fromHastProperties({ ...own, ...hProperties }) },
    component: !TAGS.has(tagName),
    type: "element",
    tagName,
    data,
  });
  delete (node as { value?: string }).value;
}
