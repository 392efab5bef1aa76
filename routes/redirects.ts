import { h } from "preact";
import { RedirectHead } from "../components/layouts/head.tsx";
import { fill } from "../lib/options/labels.ts";
import { HTML, renderPage } from "./page.ts";
import type { RouteMaker } from "./route.ts";

/** Each alias. The body redirects too, since a static host cannot be told to. */
export const redirectRoutes: RouteMaker = ({ plan, site, postOf }, layouts) =>
  plan.redirects.map(({ output, to }) => {
    const post = postOf(to);
    return {
      output,
      type: HTML,
      location: post.url,
      render(): string {
        const link = h("a", { href: post.url }, fill(site.labels.moved, { title: post.title }));
        return renderPage(layouts, site, h(RedirectHead, { site, post }), h("p", null, link));
      },
    };
  });
