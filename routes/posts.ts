import { Fragment, h } from "preact";
import { PostHead } from "../components/layouts/head.tsx";
import type { Layouts } from "../components/layouts/layouts.ts";
import { STYLESHEET } from "../lib/blog/addresses.ts";
import { withHeadingAnchors } from "../lib/blog/heading_anchors.ts";
import type { Snapshot } from "../lib/blog/snapshot.ts";
import type { Source } from "../lib/blog/source.ts";
import type { BlogPost, PostSnippet } from "../lib/blog/types.ts";
import { copyButtonTag } from "./copy_button.ts";
import { HTML, renderPage } from "./page.ts";
import { PostText } from "./post_text.ts";
import type { RouteMaker } from "./route.ts";

/** The page of each post, and each standalone page. */
export const postRoutes: RouteMaker = (snapshot, layouts) =>
  snapshot.plan.markdown.map((source) => ({
    output: source.output,
    type: HTML,
    file: source.file,
    render: () => renderPost(source.kind, snapshot.postOf(source), snapshot, layouts),
  }));

export function renderPost(
  kind: Source["kind"],
  post: BlogPost,
  { plan, site, settings }: Snapshot,
  layouts: Layouts,
): string {
  // A stylesheet of the site's own would not show the anchors.
  const tree = plan.made.has(STYLESHEET) ? withHeadingAnchors(post.tree, settings) : post.tree;
  const head = h(Fragment, null, h(PostHead, { site, post }), copyButtonTag(tree, settings));
  const body = h(layouts[kind], { site, post }, h(PostText, { tree }));
  return renderPage(layouts, site, head, body);
}

/** Throws if the post cannot be read: its snippet is then empty, and reading `tree` throws why. */
export function snippetOf(post: BlogPost): PostSnippet {
  if (post.snippet.tree.children.length === 0) void post.tree;
  return post.snippet;
}
