import { Fragment, h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/**
 * Fresh swaps such a tag for its like from `<Head>`, wherever it stands, unless it has a key of its
 * own: the `<title>` of a drawing would take the page's.
 */
const SWAPPED_BY_FRESH = /^(?:link|meta|noscript|template|title)$/;

/** A tag of raw HTML. */
export function Element({ node, children, ...rest }: NodeProps<"element">): JSX.Element {
  const { tagName, trusted } = node;
  const first = node.children[0];
  if (trusted && (tagName === "script" || tagName === "style")) {
    // These two read no entities, so escaping would change the code.
    const __html = node.children.map((child) => child.type === "text" ? child.value : "").join("");
    return h(tagName, { ...rest, dangerouslySetInnerHTML: { __html } });
  }
  if (SWAPPED_BY_FRESH.test(tagName)) {
    const key = `markdown-${tagName}-${node.position?.start.offset ?? 0}`;
    return h(tagName, { key, ...rest }, children);
  }
  // A browser drops the first line break in these, so one that belongs to the text needs another.
  const losesBreak = (tagName === "pre" || tagName === "textarea") && first?.type === "text" &&
    first.value.startsWith("\n");
  return h(tagName, rest, losesBreak ? ["\n", children] : children);
}

/** A comment, which is written out only under `html: "trust"`, and only to strings. */
export function Comment({ node }: NodeProps<"comment">): JSX.Element | null {
  if (!node.trusted) return null;
  // The renderer unwraps a fragment that a component returns, so the comment's must be inside one.
  return h(Fragment, null, [h(Fragment, { UNSTABLE_comment: node.value } as object)]);
}
