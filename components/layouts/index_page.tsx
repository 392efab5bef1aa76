/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h } from "preact";
import type { BlogPost, PagePosition, Site, Tag } from "../../lib/blog/types.ts";
import { fill } from "../../lib/options/labels.ts";
import type { ComponentChildren, JsxElement } from "../../lib/options/npm_types.ts";
import { typeset } from "./language.ts";
import { Pagination } from "./pagination.tsx";
import { Snippet } from "./snippet.tsx";

/** The props of {@linkcode IndexPage}. */
export interface IndexPageProps {
  /** The facts about the site. */
  site: Site;
  /** The posts on this page. */
  posts: BlogPost[];
  /** Where this page stands among the list's pages. */
  position?: PagePosition;
  /** The tag, if the list is a tag's. */
  tag?: Tag;
  /** The snippets and the pagination. Without them, the layout draws the default ones. */
  children?: ComponentChildren;
}

/** In characters. A longer description is set smaller, so that a post still shows below it. */
const LEDE_LENGTH = 140;

/** The body of a page of the index or of a tag. */
export function IndexPage({ site, posts, position, tag, children }: IndexPageProps): JsxElement {
  const { labels, description } = site;
  const isFront = !tag && (position?.number ?? 1) === 1;
  return (
    <div class="post-list">
      <header class={isFront ? "page-header front" : "page-header"}>
        {isFront && description && (
          <p class={description.length > LEDE_LENGTH ? "lede long" : "lede"}>
            {typeset(site, description)}
          </p>
        )}
        <h1>{tag ? fill(labels.tagged, { tag: tag.name }) : labels.posts}</h1>
      </header>
      {posts.length === 0 && <p>{labels.noPosts}</p>}
      {children ?? [
        posts.map((post) => h(Snippet, { site, post })),
        position && h(Pagination, { site, position }),
      ]}
    </div>
  );
}
