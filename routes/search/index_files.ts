import type { SiteFile } from "../../lib/blog/types.ts";
import type { RouteProps } from "../added/types.ts";
import { asWords, indexLanguage } from "./characters.ts";
import { type PageRecord, runPagefind } from "./pagefind.ts";

/** Pagefind's own interfaces, which the search page does not load. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\.\w+$/;

/** The index, and the code that reads it in a browser. */
export async function indexFiles(props: RouteProps): Promise<SiteFile[]> {
  const files = await runPagefind(recordsOf(props));
  return files.filter(({ path }) => !UNUSED.test(path)).sort((a, b) => a.path < b.path ? -1 : 1);
}

/** They come from the posts and not from their pages, so no layout's words are among them. */
async function* recordsOf({ site, posts, pages, textOf }: RouteProps): AsyncIterable<PageRecord> {
  for (const post of [...posts, ...pages].filter(({ draft }) => !draft)) {
    const { url, title, subtitle = "", date, tags } = post;
    yield {
      url,
      // Pagefind leaves out a page that has no words.
      content: asWords(`${subtitle} ${await textOf(post)}`) || asWords(title),
      language: indexLanguage(site.language),
      meta: {
        title: asWords(site.typeset?.(title) ?? title),
        tags: asWords(tags.map(({ name }) => name).join(" ")),
      },
      filters: date ? { date: [`${date} ${site.formatDate(date)}`] } : {},
    };
  }
}
