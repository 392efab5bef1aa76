/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JsxElement } from "../../lib/options/npm_types.ts";
import { Markdown } from "../markdown.ts";
import type { PostProps } from "./post.tsx";
import { Byline } from "./post_details.ts";

/** A post in a list: its title, and its start or summary. */
export function Snippet({ site, post, children }: PostProps): JsxElement {
  const { readMore } = site.labels;
  return (
    <article class="snippet">
      <header>
        <h2>
          <a href={post.url}>{post.title}</a>
        </h2>
        <Byline site={site} post={post} />
      </header>
      <div class="markdown">{children ?? <Markdown tree={post.snippet.tree} />}</div>
      {post.snippet.hasMore && (
        <a class="read-more" href={post.url} aria-label={`${readMore}: ${post.title}`}>
          {readMore}
        </a>
      )}
    </article>
  );
}
