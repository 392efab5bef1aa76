import { type DefaultTreeAdapterTypes as Dom, html } from "parse5";
import { COMMENT, ELEMENT, TEXT } from "../../tree/blanks.ts";
import { isBlock } from "../../tree/blocks.ts";
import type { Element, Heading, Node, Properties } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { Origins, RawTag, Setting } from "./html_stream.ts";

const KEEPS_SPACE: ReadonlySet<string> = new Set(["listing", "pre", "textarea"]);

/** Turns the HTML parser's tree into nodes, with each stand-in's Markdown node back in its place. */
export function readBack(
  fragment: Dom.ParentNode,
  origins: Origins,
  { overridden, trust }: Setting,
): Node[] {
  const runs = new Map<Node, Node[]>();

  function readChildren(parent: Dom.ParentNode, keepSpace: boolean): Node[] {
    const { childNodes } = "content" in parent ? parent.content : parent;
    const nodes = childNodes.map((child) => read(child, keepSpace));
    if (keepSpace || nodes.length < 2) return nodes;
    return nodes.filter((_, index) => !isSpaceBetweenBlocks(nodes, index));
  }

  function read(dom: Dom.ChildNode, keepSpace: boolean): Node {
    if ("value" in dom) return { ...TEXT, value: dom.value };
    if (!("tagName" in dom)) return { ...COMMENT, value: "data" in dom ? dom.data : "" };
    const children = readChildren(dom, keepSpace || KEEPS_SPACE.has(dom.tagName));
    const origin = origins.get(dom.attrs) ?? {};
    if ("node" in origin) {
      if (origin.followers) runs.set(origin.node, origin.followers);
      return origin.seeThrough ? { ...origin.node, children } as Node : origin.node;
    }
    const element = toElement(dom, children, origin);
    if (!overridden.has(dom.tagName.toLowerCase())) {
      return dom.namespaceURI === html.NS.HTML ? asMarkdownNode(element, trust) : element;
    }
    const { sourceText = plainText(element), component = false } = origin;
    return { ...element, sourceText, component };
  }

  const nodes: Node[] = [];
  for (const node of readChildren(fragment, false)) {
    nodes.push(node);
    for (const follower of runs.get(node) ?? []) nodes.push(follower);
  }
  return nodes;
}

/** Such space shows nothing, and a `text` override could not put markup there. */
function isSpaceBetweenBlocks(nodes: Node[], index: number): boolean {
  const node = nodes[index];
  if (node.type !== "text" || /[^ \t\n\f]/.test(node.value)) return false;
  const hasBlockBefore = index > 0 && isBlock(nodes[index - 1]);
  return hasBlockBefore || (index + 1 < nodes.length && isBlock(nodes[index + 1]));
}

function toElement(dom: Dom.Element, children: Node[], { line }: RawTag): Element {
  const properties: Properties = {};
  for (const { prefix, name, value } of dom.attrs) {
    if (name === "__proto__") continue;
    properties[prefix ? `${prefix}:${name}` : name] = value;
  }
  const element: Element = { ...ELEMENT, tagName: dom.tagName, properties, children };
  if (line) {
    const start = { line, column: 1 };
    element.position = { start, end: start };
  }
  return element;
}

/**
 * A raw link, image or heading becomes the same node as a Markdown one, and so meets the same
 * override. A trusted heading stays as it was written, with no id or anchor added.
 */
function asMarkdownNode(element: Element, trust: boolean): Node {
  const { tagName, properties: given = {}, children, position } = element;
  if (!/^(?:a|img|h[1-6])$/.test(tagName)) return element;
  const mark = { raw: true, ...position && { position } };
  if (tagName === "a" && "href" in given) {
    const { href: url, title = null, ...properties } = given;
    return { type: "link", url, title, properties, children, ...mark };
  }
  if (tagName === "img" && "src" in given) {
    const { src: url, alt = null, title = null, ...properties } = given;
    return { type: "image", url, alt, title, properties, ...mark };
  }
  if (tagName[0] === "h" && !trust && !children.some(isBlock)) {
    const depth = Number(tagName[1]) as Heading["depth"];
    return { type: "heading", depth, properties: given, children, ...mark };
  }
  return element;
}
