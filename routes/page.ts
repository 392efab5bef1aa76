import { type ComponentChildren, h } from "preact";
import { renderToString } from "preact-render-to-string";
import type { Layouts } from "../components/layouts/layouts.ts";
import type { Site } from "../lib/blog/types.ts";

export const HTML = "text/html; charset=utf-8";

/** A whole HTML document: head tags and a body, in the page shell. */
export function renderPage(
  layouts: Layouts,
  site: Site,
  head: ComponentChildren,
  body: ComponentChildren,
): string {
  return `<!DOCTYPE html>\n${renderToString(h(layouts.document, { site, head }, body))}\n`;
}
