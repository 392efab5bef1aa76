/** @jsxRuntime automatic */
/** @jsxImportSource preact */
// The tags are made with `h`: precompiled JSX would be text, which Fresh's <Head> cannot collect.
import { type ComponentChild, Fragment, h } from "preact";
import { NOT_FOUND } from "../../lib/blog/addresses.ts";
import type { PageLink, Site } from "../../lib/blog/types.ts";
import { fill } from "../../lib/options/labels.ts";
import type { JsxElement } from "../../lib/options/npm_types.ts";
import type { IndexPageProps } from "./index_page.tsx";
import { postData, siteData } from "./linked_data.ts";
import type { NotFoundProps } from "./not_found.tsx";
import type { PostProps } from "./post.tsx";

/** The head tags of a post or page: title, description, canonical URL, Open Graph and feeds. */
export function PostHead({ site, post }: PostProps): JsxElement {
  const { title, description, permalink, image, date } = post;
  const isListed = !post.draft && post.url !== site.url + NOT_FOUND;
  return tags(
    titleTag(site, title),
    previewTags(site, { title, description, url: permalink, image, isArticle: Boolean(date) }),
    named("author", post.authors.join(", ") || site.author),
    !isListed && named("robots", "noindex"),
    date && [
      openGraph("article:published_time", date),
      openGraph("article:modified_time", post.updated),
      // Fresh keeps one meta of each property, unless they have keys.
      post.tags.map(({ name }) => openGraph("article:tag", name, `article:tag:${name}`)),
      postData(site, post),
    ],
    feedLinks(site),
  );
}

/** The head tags of a page of the index or of a tag. */
export function IndexHead({ site, position, tag }: IndexPageProps): JsxElement {
  const { labels, description } = site;
  const { number = 1, count = 1, url = tag?.url ?? site.url, newer, older } = position ?? {};
  const title = [
    tag && fill(labels.tagged, { tag: tag.name }),
    number > 1 && fill(labels.page, { number, count }),
  ].filter(Boolean).join(" · ") || (url === site.url ? site.title : labels.posts);
  return tags(
    titleTag(site, title),
    previewTags(site, { title, description, url: site.origin + url }),
    newer && h("link", { rel: "prev", href: newer }),
    older && h("link", { rel: "next", href: older }),
    url === site.url && siteData(site),
    feedLinks(site),
  );
}

/** The head tags of a made page. `url` starts at the host's root. */
export function PageHead({ site, title, url }: PageLink & { site: Site }): JsxElement {
  return tags(
    titleTag(site, title),
    previewTags(site, { title, url: site.origin + url }),
    feedLinks(site),
  );
}

export function NotFoundHead({ site }: NotFoundProps): JsxElement {
  return tags(titleTag(site, site.labels.notFound), named("robots", "noindex"), feedLinks(site));
}

export function RedirectHead({ site, post }: PostProps): JsxElement {
  return tags(
    titleTag(site, post.title),
    h("link", { rel: "canonical", href: post.permalink }),
    h("meta", { "http-equiv": "refresh", content: `0; url=${post.url}` }),
  );
}

interface Preview {
  title: string;
  description?: string;
  url: string;
  image?: string;
  isArticle?: boolean;
}

/** What search engines and link previews read. See https://ogp.me. */
function previewTags(site: Site, preview: Preview): ComponentChild[] {
  const description = preview.description || site.description;
  const image = preview.image ?? site.image;
  return [
    named("description", description),
    h("link", { rel: "canonical", href: preview.url }),
    openGraph("og:type", preview.isArticle ? "article" : "website"),
    openGraph("og:title", preview.title),
    openGraph("og:description", description),
    openGraph("og:url", preview.url),
    openGraph("og:site_name", site.title),
    openGraph("og:image", image),
    named("twitter:card", image ? "summary_large_image" : "summary"),
  ];
}

function feedLinks({ title, origin, feeds }: Site): ComponentChild[] {
  const link = (type: string, path: string): ComponentChild =>
    h("link", { rel: "alternate", type, title, href: origin + path });
  return [
    link("application/atom+xml", feeds.atom),
    link("application/rss+xml", feeds.rss),
    link("application/feed+json", feeds.json),
  ];
}

function titleTag(site: Site, title: string): ComponentChild {
  return h("title", null, title === site.title ? title : `${title} · ${site.title}`);
}

function named(name: string, content?: string): ComponentChild {
  return content ? h("meta", { name, content }) : null;
}

function openGraph(property: string, content?: string, key?: string): ComponentChild {
  return content ? h("meta", { property, content, key }) : null;
}

function tags(...children: ComponentChild[]): JsxElement {
  return h(Fragment, null, children);
}
