/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h } from "preact";
import type { Site } from "../../lib/blog/types.ts";
import type { ComponentChildren, JsxElement } from "../../lib/options/npm_types.ts";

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

const RIGHT_TO_LEFT = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!-latn)(?:-|$)|-(?:arab|hebr)(?:-|$)/i;

/** The page shell: `<html>` with its head, the site's header and its footer. */
export function Document({ site, head, children }: DocumentProps): JsxElement {
  const direction = RIGHT_TO_LEFT.test(site.language) ? { dir: "rtl" as const } : {};
  // The stylesheet comes before `head`, so that a site's own styles win over it.
  return (
    <html lang={site.language} {...direction}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href={site.stylesheet} />
        {head}
      </head>
      <body>
        <a class="skip-link" href={`#${CONTENT_ID}`}>{site.labels.skipToContent}</a>
        <SiteHeader site={site} />
        <main id={CONTENT_ID}>{children}</main>
        <footer class="site-footer">
          <span>{site.author ?? site.title}</span>
          <a href={site.feeds.atom}>{site.labels.feed}</a>
        </footer>
      </body>
    </html>
  );
}

function SiteHeader({ site }: { site: Site }): JsxElement {
  const items = site.navigation.map(({ title, url }) =>
    h("li", null, h("a", { href: url }, title))
  );
  return (
    <header class="site-header">
      <a class="site-title" href={site.url}>{site.title}</a>
      {items.length > 0 && <nav aria-label={site.labels.navigation}>{h("ul", null, items)}</nav>}
    </header>
  );
}
