/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h } from "preact";
import type { CountedTag, Site } from "../../lib/blog/types.ts";
import type { JsxElement } from "../../lib/options/npm_types.ts";

/** The props of {@linkcode TagIndex}. */
export interface TagIndexProps {
  /** The facts about the site. */
  site: Site;
  /** All tags, by name. */
  tags: CountedTag[];
}

/** The body of the page that lists every tag. */
export function TagIndex({ site, tags }: TagIndexProps): JsxElement {
  const items = tags.map(({ name, url, count }) =>
    h("li", null, h("a", { href: url }, h("bdi", null, name), " ", h("small", null, count)))
  );
  return (
    <div class="tag-index">
      <header class="page-header">
        <h1>{site.labels.tags}</h1>
      </header>
      {h("ul", { class: "tag-list" }, items)}
    </div>
  );
}
