import { h } from "preact";
import { PostHead } from "../components/layouts/head.tsx";
import type { Layouts } from "../components/layouts/layouts.ts";
import { Markdown } from "../components/markdown.ts";
import type { Source } from "../lib/blog/source.ts";
import type { BlogPost, PostSnippet, Site } from "../lib/blog/types.ts";
import { HTML, renderPage } from "./page.ts";
import type { RouteMaker } from "./route.ts";

/** The page of each post, and each standalone page. */
export const postRoutes: RouteMaker = ({ plan, site, postOf }, layouts) =>
  plan.markdown.map((source) => ({
    output: source.output,
    type: HTML,
    file: source.file,
    render: () => renderPost(layouts, source.kind, { site, post: postOf(source) }),
  }));

export function renderPost(
  layouts: Layouts,
  kind: Source["kind"],
  props: { site: Site; post: BlogPost },
): string {
  const body = h(layouts[kind], props, h(Markdown, { tree: props.post.tree }));
  return renderPage(layouts, props.site, h(PostHead, props), body);
}

/** Throws if the post cannot be read: its snippet is then empty, and reading `tree` throws why. */
export function snippetOf(post: BlogPost): PostSnippet {
  if (post.snippet.tree.children.length === 0) void post.tree;
  return post.snippet;
}
