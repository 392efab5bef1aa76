/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JsxElement } from "../../lib/options/npm_types.ts";
import { Markdown } from "../markdown.ts";
import { languageOf, typeset } from "./language.ts";
import type { PostProps } from "./post.tsx";
import { Byline, Subtitle, Thumbnail } from "./post_details.ts";

/** A post in a list: its title, and its start or summary. */
export function Snippet({ site, post, children }: PostProps): JsxElement {
  const { readMore } = site.labels;
  return (
    <article class="snippet" {...languageOf(post, site)}>
      <Thumbnail site={site} post={post} />
      <header>
        <h2>
          <a href={post.url}>{typeset(site, post.title)}</a>
        </h2>
        <Subtitle site={site} post={post} />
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
