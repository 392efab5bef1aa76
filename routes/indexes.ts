import { h } from "preact";
import { PageHead } from "../components/layouts/head.tsx";
import { hrefOf } from "../lib/blog/addresses.ts";
import type { Snapshot } from "../lib/blog/snapshot.ts";
import type { CountedTag } from "../lib/blog/types.ts";
import { HTML, renderPage } from "./page.ts";
import type { RouteMaker } from "./route.ts";

/** The archive and the list of all tags, unless the site has its own. They parse no post. */
export const indexRoutes: RouteMaker = (snapshot, layouts) =>
  snapshot.plan.indexes.filter(({ isMade }) => isMade).map(({ name, output }) => ({
    output,
    type: HTML,
    render(): string {
      const { site, settings } = snapshot;
      const [title, body] = name === "archive"
        ? [settings.labels.archive, h(layouts.archive!, { site, posts: snapshot.posts })]
        : [settings.labels.tags, h(layouts.tagIndex!, { site, tags: countTags(snapshot) })];
      const head = h(PageHead, { site, title, url: hrefOf(output, settings) });
      return renderPage(layouts, site, head, body);
    },
  }));

function countTags({ site, plan }: Snapshot): CountedTag[] {
  const counts = new Map(site.tags.map((tag) => [tag, 0]));
  for (const { tag, items } of plan.lists) {
    if (tag) counts.set(tag, counts.get(tag)! + items.length);
  }
  return [...counts].map(([tag, count]) => ({ ...tag, count }));
}
