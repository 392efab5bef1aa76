/** Shows remark plugins the ids that our headings will have, so that remark-toc links to them. */
import type * as Mdast from "mdast";
import { slug } from "../../lib/syntax/auto_heading_ids.ts";
import { createClaims } from "../../lib/transforms/ids.ts";
import type { Heading, Node, Root } from "../../lib/tree/nodes.ts";
import { walk } from "../../lib/tree/walk.ts";

/** Puts each id where remark keeps one. Returns the step that takes them out again afterwards. */
export function lendHeadingIds(tree: Mdast.Root): (result: Mdast.Root) => void {
  const headings: Heading[] = [];
  const written = new Set<Node>();
  walk(tree as Root, (node) => {
    if (node.type === "heading") headings.push(node);
    if (node.type === "link") written.add(node);
  });

  // As `settleIds` will: an author's ids first.
  const claim = createClaims();
  const chosen = (heading: Heading): unknown =>
    heading.data?.hProperties?.id ?? heading.properties?.id;
  const ids = new Map<Heading, string>();
  for (const heading of headings) {
    if (chosen(heading)) ids.set(heading, claim(`${chosen(heading)}`));
  }
  for (const heading of headings) {
    if (!ids.has(heading) && heading.id) ids.set(heading, claim(heading.id));
  }

  // remark-toc makes a slug even of an id, so it would link to `{#Set.up}` as `#setup`.
  const claimSlug = createClaims();
  const targets = new Map<string, string>();
  const lent = new Map<Heading, string>();
  for (const heading of headings.filter((heading) => ids.has(heading))) {
    const id = ids.get(heading)!;
    targets.set(`#${claimSlug(slug(id))}`, `#${id}`);
    if (heading.data?.hProperties?.id) continue;
    heading.data = { ...heading.data, hProperties: { ...heading.data?.hProperties, id } };
    lent.set(heading, id);
  }

  return (result) => {
    for (const [{ data }, id] of lent) if (data?.hProperties?.id === id) delete data.hProperties.id;
    const exact = new Set(targets.values());
    walk(result as Root, (node) => {
      if (node.type !== "link" || written.has(node) || node.position || exact.has(node.url)) return;
      node.url = targets.get(node.url) ?? node.url;
    });
  };
}
