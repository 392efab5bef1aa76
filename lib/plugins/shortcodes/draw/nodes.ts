/** The nodes that shortcodes are drawn with. Arguments go into their fields, and so stay text. */
import { isBlock } from "../../../tree/blocks.ts";
import type { Node, Properties } from "../../../tree/nodes.ts";
import { text } from "../../../tree/walk.ts";

export function link(url: string, children: Node[] = [text(url)]): Node {
  return { type: "link", url, children };
}

export function element(tagName: string, children: Node[], properties: Properties = {}): Node {
  return { type: "element", tagName, properties, children };
}

/** The entries that have a value. */
export function given(table: Record<string, string | undefined>): Properties {
  return Object.fromEntries(Object.entries(table).filter(([, value]) => value)) as Properties;
}

/** The nodes, with a space between each two. */
export function spaced(nodes: Node[]): Node[] {
  return nodes.flatMap((node, index) => index ? [text(" "), node] : node);
}

/** The nodes as blocks. */
export function asBlocks(nodes: Node[]): Node[] {
  const areBlocks = nodes.some(isBlock) ||
    nodes.every(({ type }) => /^(?:html|definition)$/.test(type));
  return areBlocks ? nodes : [{ type: "paragraph", children: nodes }];
}
