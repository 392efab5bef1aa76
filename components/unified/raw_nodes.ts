/** Some plugins put HTML into the tree as text, in `raw` nodes, which no component can draw. */
import type * as Hast from "hast";
import { type DefaultTreeAdapterTypes as Dom, parseFragment } from "parse5";

/** Each `raw` node is read alone, so its tags enclose no other node. */
export function parseRaw(node: Hast.Literal): Hast.ElementContent[] {
  return contentOf(parseFragment(node.value));
}

function contentOf({ childNodes }: Dom.ParentNode): Hast.ElementContent[] {
  return childNodes.flatMap((node): Hast.ElementContent[] => {
    if ("value" in node) return [{ type: "text", value: node.value }];
    if (!("tagName" in node)) return [];
    const names = node.attrs.map((
      { prefix, name, value },
    ) => [prefix ? `${prefix}:${name}` : name, value]);
    const { tagName } = node;
    return [{
      type: "element",
      tagName,
      properties: Object.fromEntries(names),
      children: contentOf(node),
    }];
  });
}
