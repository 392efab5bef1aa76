/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { PagePosition, Site } from "../../lib/blog/types.ts";
import { fill } from "../../lib/options/labels.ts";
import type { JsxElement } from "../../lib/options/npm_types.ts";

/** The props of {@linkcode Pagination}. */
export interface PaginationProps {
  /** The facts about the site. */
  site: Site;
  /** Where the page stands among the list's pages. */
  position: PagePosition;
}

/** The links to the newer and older pages of a list. */
export function Pagination({ site: { labels }, position }: PaginationProps): JsxElement | null {
  const { number, count, newer, older } = position;
  if (count < 2) return null;
  return (
    <nav class="pagination" aria-label={labels.pagination}>
      {newer && <a rel="prev" href={newer}>{labels.newer}</a>}{" "}
      <span>{fill(labels.page, { number, count })}</span>{" "}
      {older && <a rel="next" href={older}>{labels.older}</a>}
    </nav>
  );
}
