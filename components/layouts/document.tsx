/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h } from "preact";
import { labelsOf } from "../../lib/blog/labels.ts";
import type { PageLink, Site } from "../../lib/blog/types.ts";
import type { ComponentChildren, JsxElement } from "../../lib/options/npm_types.ts";
import { pageLanguage, typeset } from "./language.ts";

/** The props of {@linkcode Document}. */
export interface DocumentProps {
  /** The facts about the site. */
  site: Site;
  /** The page's head tags. */
  head?: ComponentChildren;
  /** The page's body. */
  children?: ComponentChildren;
}

/** No heading's automatic id has a colon, so none can clash with this one. */
const CONTENT_ID = "typecase:content";

/** The page shell: `<html>` with its head, the site's header and its footer. */
export function Document({ site, head, children }: DocumentProps): JsxElement {
  // The stylesheet comes before `head`, so that a site's own styles win over it.
  return (
    <html {...pageLanguage(site)}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href={site.stylesheet} />
        {site.icons?.map((icon) => h("link", icon))}
        {head}
      </head>
      <body>
        <a class="skip-link" href={`#${CONTENT_ID}`}>{site.labels.skipToContent}</a>
        <SiteHeader site={site} />
        <main id={CONTENT_ID}>{children}</main>
        <SiteFooter site={site} />
      </body>
    </html>
  );
}

function SiteHeader({ site }: { site: Site }): JsxElement {
  const { labels, indexes = [] } = site;
  const navigation = joined(site.navigation, site.indexesInHeader ? indexes : []);
  return (
    <header class="site-header">
      <a class="site-title" href={site.url}>{typeset(site, site.title)}</a>
      {navigation.length > 0 && (
        <nav aria-label={labels.navigation}>{linkList(site, navigation)}</nav>
      )}
    </header>
  );
}

function SiteFooter({ site }: { site: Site }): JsxElement {
  const { indexes = [], footer = [] } = site;
  const links = joined(footer, [...indexes, { title: site.labels.feed, url: site.feeds.atom }]);
  return (
    <footer class="site-footer">
      <span>{typeset(site, site.author ?? site.title)}</span>
      <nav aria-label={labelsOf(site).footer}>{linkList(site, links)}</nav>
    </footer>
  );
}

/** The site's own links, and those of ours that repeat none of them. */
function joined(own: PageLink[], ours: PageLink[]): PageLink[] {
  const isNew = (link: PageLink): boolean =>
    !own.some(({ title, url }) => title === link.title || url === link.url);
  return [...own, ...ours.filter(isNew)];
}

function linkList(site: Site, links: PageLink[]): JsxElement {
  const items = links.map(({ title, url }) =>
    h("li", null, h("a", { href: url }, typeset(site, title)))
  );
  return h("ul", null, items);
}
