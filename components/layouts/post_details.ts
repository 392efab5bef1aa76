/** What stands around a post's content. The parts are parted by text, so they read without CSS. */
import { type ComponentChild, h, type JSX } from "preact";
import type { BlogPost, PageLink, Site } from "../../lib/blog/types.ts";
import { fill } from "../../lib/options/labels.ts";

interface DetailProps {
  site: Site;
  post: BlogPost;
}

/** When a post was written and by whom, and how long it takes to read. */
export function Byline({ site, post }: DetailProps): JSX.Element {
  const { labels, formatDate } = site;
  const { date, updated } = post;
  const isRevised = updated && updated.slice(0, 10) !== date?.slice(0, 10);
  const parts: ComponentChild[] = [
    post.draft && h(DraftMark, { site, post }),
    date && h("time", { datetime: date }, formatDate(date)),
    post.authors.join(", "),
    h("span", null, fill(labels.readingTime, { minutes: post.readingMinutes })),
    isRevised &&
    h("time", { datetime: updated }, fill(labels.updated, { date: formatDate(updated) })),
  ];
  const parted = parts.filter(Boolean).flatMap((part, index) =>
    index ? ["\u00a0· ", part] : [part]
  );
  return h("p", { class: "byline" }, parted);
}

export function DraftMark({ site }: DetailProps): JSX.Element {
  return h("strong", { class: "draft-mark" }, site.labels.draft);
}

export function TagList({ site, post }: DetailProps): JSX.Element | null {
  if (post.tags.length === 0) return null;
  const items = post.tags.map(({ name, url }) =>
    h("li", null, h("a", { rel: "tag", href: url }, name))
  );
  return h("ul", { class: "tag-list", "aria-label": site.labels.tags }, items);
}

/** The links to the newer and the older post. */
export function Neighbours({ site: { labels }, post }: DetailProps): JSX.Element | null {
  if (!post.newer && !post.older) return null;
  const link = (rel: string, label: string, to?: PageLink): ComponentChild =>
    to && h("a", { rel, href: to.url }, h("small", null, label), " ", to.title);
  return h(
    "nav",
    { class: "neighbours", "aria-label": labels.pagination },
    link("prev", labels.newer, post.newer),
    " ",
    link("next", labels.older, post.older),
  );
}
