import { type ComponentChildren, h } from "preact";
import { renderToString } from "preact-render-to-string";
import type { Layouts } from "../components/layouts/layouts.ts";
import { asTemplate } from "../components/template.ts";
import { TemplateContext } from "../components/use_drawing.ts";
import type { Site } from "../lib/blog/types.ts";

export const HTML = "text/html; charset=utf-8";

/** A whole HTML document: head tags and a body, in the page shell. */
export function renderPage(
  layouts: Layouts,
  site: Site,
  head: ComponentChildren,
  body: ComponentChildren,
): string {
  const page = h(layouts.document, { site, head }, body);
  const html = renderToString(h(TemplateContext.Provider, { value: asTemplate }, page));
  return `<!DOCTYPE html>\n${html}\n`;
}
