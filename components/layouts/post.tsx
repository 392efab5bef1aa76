/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { BlogPost, Site } from "../../lib/blog/types.ts";
import type { ComponentChildren, JsxElement } from "../../lib/options/npm_types.ts";
import { Markdown } from "../markdown.ts";
import { TableOfContents } from "../table_of_contents.ts";
import { languageOf, typeset } from "./language.ts";
import { Byline, CoverPicture, DraftMark, Neighbours, Subtitle, TagList } from "./post_details.ts";

/** The props of the layouts that show one post. */
export interface PostProps {
  /** The facts about the site. */
  site: Site;
  /** The post. */
  post: BlogPost;
  /** The content. Without it, the layout draws the post's own. */
  children?: ComponentChildren;
}

/** The body of a post's page. */
export function Post({ site, post, children }: PostProps): JsxElement {
  return (
    <article class="post" {...languageOf(post, site)}>
      <header class="page-header">
        <h1>{typeset(site, post.title)}</h1>
        <Subtitle site={site} post={post} />
        <Byline site={site} post={post} />
      </header>
      <CoverPicture site={site} post={post} />
      <Content site={site} post={post}>{children}</Content>
      <TagList site={site} post={post} />
      <Neighbours site={site} post={post} />
    </article>
  );
}

/** The body of a standalone page. */
export function Page({ site, post, children }: PostProps): JsxElement {
  return (
    <article class="page" {...languageOf(post, site)}>
      <header class="page-header">
        <h1>{typeset(site, post.title)}</h1>
        <Subtitle site={site} post={post} />
        {post.draft && <DraftMark site={site} post={post} />}
      </header>
      <CoverPicture site={site} post={post} />
      <Content site={site} post={post}>{children}</Content>
    </article>
  );
}

function Content({ post, children }: PostProps): JsxElement {
  return (
    <div class="markdown">
      {post.toc && <TableOfContents tree={post.tree} />}
      {children ?? <Markdown tree={post.tree} />}
    </div>
  );
}
