import { hrefOf, INDEX, NOT_FOUND, SITEMAP } from "../lib/blog/addresses.ts";
import { lastChanged } from "../lib/blog/feeds/data.ts";
import type { Snapshot } from "../lib/blog/snapshot.ts";
import type { Source } from "../lib/blog/source.ts";
import { escapeXml } from "../lib/text/xml.ts";
import type { RouteMaker } from "./route.ts";

/** The list of pages for search engines (sitemaps.org, 0.9), unless the site has its own. */
export const sitemapRoutes: RouteMaker = (snapshot) => {
  const render = (): string => writeSitemap(snapshot);
  const type = "application/xml; charset=utf-8";
  return snapshot.plan.made.has(SITEMAP) ? [{ output: SITEMAP, type, render }] : [];
};

function writeSitemap({ plan, settings, postOf }: Snapshot): string {
  const isPublic = ({ metadata, output }: Source): boolean =>
    !metadata.draft && output !== NOT_FOUND;
  const entry = (output: string, changed?: string): string => {
    const loc = `<loc>${escapeXml(settings.url.origin + hrefOf(output, settings))}</loc>`;
    return `  <url>${loc}${changed ? `<lastmod>${changed}</lastmod>` : ""}</url>`;
  };
  const lists = plan.lists.filter(({ output, items, position }) =>
    output === INDEX || (items.some(isPublic) && position.url === hrefOf(output, settings))
  );
  const indexes = plan.indexes.filter(({ isMade }) => isMade && plan.listed.some(isPublic));
  const ownHome = plan.assets.filter(({ output }) => output === INDEX);
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...[...ownHome, ...lists, ...indexes].map(({ output }) => entry(output)),
    ...plan.mapped.filter(isPublic).map((page) => entry(page.output, lastChanged(postOf(page)))),
    "</urlset>\n",
  ].join("\n");
}
