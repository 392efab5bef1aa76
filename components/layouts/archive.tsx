/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h } from "preact";
import { labelsOf } from "../../lib/blog/labels.ts";
import type { BlogPost, Site } from "../../lib/blog/types.ts";
import type { JsxElement } from "../../lib/options/npm_types.ts";
import { languageOf, typeset } from "./language.ts";
import { DraftMark } from "./post_details.ts";

/** The props of {@linkcode Archive}. */
export interface ArchiveProps {
  /** The facts about the site. */
  site: Site;
  /** All posts, newest first. */
  posts: BlogPost[];
}

/** The body of the page that lists every post by year. */
export function Archive({ site, posts }: ArchiveProps): JsxElement {
  const { archive } = labelsOf(site);
  const years = byYear(posts);
  const jumps = years.map(([year]) => h("li", null, h("a", { href: `#${year}` }, year)));
  return (
    <div class="archive">
      <header class="page-header">
        <h1>{archive}</h1>
        {years.length > 2 && <nav aria-label={archive}>{h("ul", null, jumps)}</nav>}
      </header>
      {years.map(([year, posts]) => h(Year, { site, year, posts }))}
    </div>
  );
}

/** The year is the one written, so posts from two time zones may take turns around New Year. */
function byYear(posts: BlogPost[]): [year: string, posts: BlogPost[]][] {
  const years = new Map<string, BlogPost[]>();
  for (const post of posts) {
    const year = post.date?.slice(0, 4);
    if (year) (years.get(year) ?? years.set(year, []).get(year)!).push(post);
  }
  return [...years].sort(([a], [b]) => Number(b) - Number(a));
}

function Year({ site, year, posts }: ArchiveProps & { year: string }): JsxElement {
  const { formatDay = site.formatDate } = site;
  const rows = posts.map((post) =>
    h(
      "li",
      null,
      h("time", { datetime: post.date }, formatDay(post.date!)),
      " ",
      h("a", { href: post.url, ...languageOf(post, site) }, typeset(site, post.title)),
      post.draft && h(DraftMark, { site, post }),
    )
  );
  return (
    <section>
      <h2 id={year}>
        {year} <small>{posts.length}</small>
      </h2>
      {h("ul", null, rows)}
    </section>
  );
}
