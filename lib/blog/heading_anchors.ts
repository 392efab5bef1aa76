import { fragmentOf } from "../text/percents.ts";
import { deriveFrom } from "../transforms/finished.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { find } from "../tree/walk.ts";
import type { Settings } from "./settings.ts";

/**
 * A post's tree for its own page, where each heading links to itself. The links have no text, since
 * the theme draws their mark. A site that sees to headings by itself gets none.
 */
export function withHeadingAnchors(tree: Root, { markdown, labels }: Settings): Root {
  if (markdown.headingAnchors !== undefined || markdown.components?.heading) return tree;
  const label = markdown.labels?.headingAnchor ?? labels.headingAnchor;
  const children = tree.children.map((node): Node => {
    if (node.type !== "heading" || !node.id) return node;
    const url = fragmentOf(node.id);
    if (find(node, (inner) => "url" in inner && inner.url === url)) return node;
    return {
      ...node,
      children: [...node.children, { type: "headingAnchor", url, text: "", label }],
    };
  });
  return deriveFrom(tree, { ...tree, children });
}
