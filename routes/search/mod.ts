/**
 * Search for a blog, which runs in the reader's browser. The optional package `pagefind` makes its
 * index.
 *
 * @module
 */
import { h } from "preact";
import { Search, SearchBox, SearchHead } from "../../components/layouts/search.tsx";
import { SEARCH } from "../../components/layouts/styles/search.ts";
import type { BlogRoute } from "../added/types.ts";
import { indexFiles } from "./index_files.ts";
import { INDEX_FOLDER, SCRIPT } from "./script.ts";

const FILES = { script: "typecase-search.js", styles: "typecase-search.css" };

/**
 * The routes of `search.html` and of its index, which is made when it is first asked for.
 *
 * ```ts
 * import { createBlog } from "@typecase/typecase";
 * import { search } from "@typecase/typecase/search";
 *
 * const blog = createBlog({ url: "https://example.org/", files: [], routes: [search()] });
 * await blog.fetch(new Request("https://example.org/search.html"));
 * ```
 */
export function search(): BlogRoute[] {
  return [
    {
      page: "search",
      title: (labels) => labels.search,
      link: true,
      head: ({ site }) => h(SearchHead, { site, ...FILES }),
      body: ({ site, layouts }) => h(layouts.search ?? Search, { site }, h(SearchBox, { site })),
    },
    { path: FILES.script, content: SCRIPT },
    { path: FILES.styles, content: SEARCH },
    { folder: INDEX_FOLDER, files: indexFiles },
  ];
}
