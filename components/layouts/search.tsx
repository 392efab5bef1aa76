/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { Fragment, h } from "preact";
import { labelsOf } from "../../lib/blog/labels.ts";
import type { Site } from "../../lib/blog/types.ts";
import type { ComponentChildren, JsxElement } from "../../lib/options/npm_types.ts";

/** The props of the search page's layout. */
export interface SearchProps {
  /** The facts about the site. */
  site: Site;
  /** The search field and its results. */
  children?: ComponentChildren;
}

/** The body of the search page. */
export function Search({ site, children }: SearchProps): JsxElement {
  return (
    <div class="search">
      <header class="page-header">
        <h1>{labelsOf(site).search}</h1>
      </header>
      {children}
    </div>
  );
}

/** What the page's script fills in. */
export function SearchBox({ site }: SearchProps): JsxElement {
  const labels = labelsOf(site);
  const archive = site.indexes?.find(({ title }) => title === labels.archive);
  const { title, url } = archive ?? { title: labels.backHome, url: site.url };
  return (
    <div
      class="search-box"
      data-searching={labels.searching}
      data-results={labels.results}
      data-none={labels.noResults}
      data-failed={labels.searchFailed}
    >
      <form role="search">
        <input type="search" name="q" dir="auto" autocomplete="off" aria-label={labels.search} />
        <button type="submit">{labels.search}</button>
      </form>
      <noscript>
        <p>
          {labels.searchNeedsScript} <a href={url}>{title}</a>
        </p>
      </noscript>
      <p role="status"></p>
      <ol></ol>
      <button type="button" class="search-more" hidden>{labels.moreResults}</button>
    </div>
  );
}

/** Search engines are asked not to list a page of results. */
export function SearchHead(
  { site, script, styles }: { site: Site; script: string; styles: string },
): JsxElement {
  return h(
    Fragment,
    null,
    h("meta", { name: "robots", content: "noindex" }),
    h("link", { rel: "stylesheet", href: site.url + styles }),
    h("script", { type: "module", src: site.url + script }),
  );
}
