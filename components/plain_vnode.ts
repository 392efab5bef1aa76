import { type ComponentChildren, h, type VNode } from "preact";
import type { Node } from "../lib/tree/nodes.ts";

/**
 * What the default component draws for the commonest nodes when they have no attributes. It spares
 * them the taking apart and spreading of props, which costs more than the vnode does.
 */
export function plainVnode(node: Node, given: ComponentChildren): VNode | undefined {
  const isOneText = Array.isArray(given) && given.length === 1 && typeof given[0] === "string";
  const children = isOneText ? given[0] : given;
  switch (node.type) {
    case "paragraph":
      return h("p", null, children);
    case "inlineCode":
      return h("code", null, children);
    case "link":
      return node.title === null ? h("a", { href: node.url }, children) as VNode : undefined;
    case "listItem":
      return node.checked === null ? h("li", null, children) : undefined;
  }
}
