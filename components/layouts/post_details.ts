/** What stands around a post's content. The parts are parted by text, so they read without CSS. */
import { type ComponentChild, h, type JSX } from "preact";
import type { BlogPost, PageLink, Site } from "../../lib/blog/types.ts";
import { fill } from "../../lib/options/labels.ts";
import { typeset } from "./language.ts";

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

export function Subtitle({ site, post: { subtitle } }: DetailProps): JSX.Element | null {
  return subtitle ? h("p", { class: "lede" }, typeset(site, subtitle)) : null;
}

/** The post's picture, above its text. */
export function CoverPicture({ post: { cover } }: DetailProps): JSX.Element | null {
  if (!cover || cover.isInText) return null;
  const { url: src, alt, width, height, srcset, sizes } = cover;
  return h("img", { class: "cover", src, alt, width, height, srcset, sizes });
}

/** The same in a list. The title beside it says what it stands for. */
export function Thumbnail({ post: { cover } }: DetailProps): JSX.Element | null {
  if (!cover || cover.isInSnippet) return null;
  const { url: src, width, height, srcset } = cover;
  // It is cropped to 10rem, so a wide picture is drawn wider than that.
  const sizes = srcset && "14rem";
  return h("img", {
    class: "thumbnail",
    src,
    alt: "",
    width,
    height,
    srcset,
    sizes,
    loading: "lazy",
  });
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
export function Neighbours({ site, post }: DetailProps): JSX.Element | null {
  const { labels } = site;
  if (!post.newer && !post.older) return null;
  const link = (rel: string, label: string, to?: PageLink): ComponentChild =>
    to && h("a", { rel, href: to.url }, h("small", null, label), " ", typeset(site, to.title));
  return h(
    "nav",
    { class: "neighbours", "aria-label": labels.pagination },
    link("prev", labels.newer, post.newer),
    " ",
    link("next", labels.older, post.older),
  );
}
