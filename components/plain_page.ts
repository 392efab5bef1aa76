import { h } from "preact";
import type { ComponentChildren, JsxElement } from "../lib/options/npm_types.ts";
import type { Root } from "../lib/tree/nodes.ts";
import { titleOf } from "../lib/tree/title.ts";

/** The head of a complete page. */
export interface PageOptions {
  /** The default is the document's title block, or else its first heading. */
  title?: string;
  /** A stylesheet's URL. */
  stylesheet?: string;
  /** An icon's URL. */
  icon?: string;
  /** The language, as a BCP 47 tag. The default is `"en"`. */
  language?: string;
  /** More tags for the head. */
  head?: ComponentChildren;
}

/** A page that holds one document and nothing else. */
export function plainPage(tree: Root, page: PageOptions, body: ComponentChildren): JsxElement {
  const { title = titleOf(tree) ?? "Untitled", stylesheet, icon, language = "en" } = page;
  const head = h(
    "head",
    null,
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("title", null, title),
    stylesheet && h("link", { rel: "stylesheet", href: stylesheet }),
    icon && h("link", { rel: "icon", href: icon }),
    page.head,
  );
  return h("html", { lang: language }, head, h("body", null, body));
}
