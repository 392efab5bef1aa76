/** Tells a node's content from the parts that its default component puts around it. */
import type * as Hast from "hast";
import { fromHastProperties } from "../../lib/transforms/hast.ts";
import type { Node } from "../../lib/tree/nodes.ts";

type Content = Hast.ElementContent[];
type IsSame = (a: Hast.RootContent, b: Hast.RootContent) => boolean;

/**
 * The content of `node` in an element that was `drawn` for it, or nothing if a plugin has changed
 * parts that the node has no field for. It may change the node.
 */
export function contentOf(
  { children }: Hast.Element,
  drawn: Hast.Element,
  node: Node,
  isSame: IsSame,
): Content | undefined {
  const parts = children.filter((child) => child.type !== "text" || child.value.trim() !== "");
  switch (node.type) {
    case "code": {
      const [code] = parts;
      if (parts.length !== 1 || code.type !== "element" || code.tagName !== "code") return;
      node.codeProperties = fromHastProperties(code.properties);
      return withoutLastLineEnd(code.children);
    }
    case "table": {
      const rows = insideBare(parts, /^t(?:head|body|foot)$/);
      return rows?.every((row) => row.type === "element" && row.tagName === "tr")
        ? rows
        : undefined;
    }
    case "footnoteList":
      return parts.length === 1 ? insideBare(parts, /^ol$/) : undefined;
    case "alert":
      return parts[0] && isSame(parts[0], drawn.children[0]) ? parts.slice(1) : undefined;
    case "listItem":
      return typeof node.checked === "boolean"
        ? withoutBox(children, drawn.children, isSame)
        : children;
    case "math":
    case "inlineMath":
      return;
    case "inlineCode":
      return children;
    default:
      return "children" in node ? children : undefined;
  }
}

/** What the parts hold, if each is one of these tags and has no attributes. */
function insideBare(parts: Content, tags: RegExp): Content | undefined {
  const isBare = (part: Hast.ElementContent): part is Hast.Element =>
    part.type === "element" && tags.test(part.tagName) && !Object.keys(part.properties).length;
  return parts.every(isBare) ? parts.flatMap((part) => part.children) : undefined;
}

/** A task's checkbox and a space stand first in its item, or in its first paragraph. */
function withoutBox(
  [first, ...rest]: Content,
  [before]: Content,
  isSame: IsSame,
): Content | undefined {
  if (first?.type !== "element" || before.type !== "element") return;
  if (before.tagName !== "input") {
    const children = withoutBox(first.children, before.children, isSame);
    return children && [{ ...first, children }, ...rest];
  }
  if (!isSame(first, before)) return;
  return rest[0]?.type === "text" && rest[0].value === " " ? rest.slice(1) : rest;
}

function withoutLastLineEnd(content: Content): Content {
  const last = content.at(-1);
  if (last?.type !== "text") return content;
  return [...content.slice(0, -1), { ...last, value: last.value.replace(/\n$/, "") }];
}
