import { type ComponentChildren, h } from "preact";
import { renderToString } from "preact-render-to-string";
import { checkOptions, OPTIONS } from "../lib/options/check.ts";
import { checkOverrideKeys } from "../lib/options/node_keys.ts";
import { mergeOptions, type Options } from "../lib/options/options.ts";
import type { Schema } from "../lib/options/schema.ts";
import { toXhtml } from "../lib/text/xhtml.ts";
import { finish } from "../lib/transforms/finish.ts";
import { type Input, optionsOf } from "../lib/transforms/finished.ts";
import { ownInstance } from "../lib/transforms/steps.ts";
import { draw } from "./draw.ts";
import { gatherOverrides } from "./overrides.ts";
import { type PageOptions, plainPage } from "./plain_page.ts";
import { TableOfContents } from "./table_of_contents.ts";
import { asTemplate } from "./template.ts";

/** The options of {@linkcode renderHtml}: all of {@linkcode Options}, and those about the string. */
export interface HtmlOptions extends Options {
  /** Makes a complete page. */
  page?: boolean | PageOptions;
  /** Puts a table of contents first. */
  toc?: boolean;
  /** Writes XHTML, which an XML parser accepts. */
  xhtml?: boolean;
}

const HTML_OPTIONS: Schema<HtmlOptions> = {
  ...OPTIONS,
  page: { title: true, stylesheet: true, icon: true, language: true, head: true } satisfies Schema<
    PageOptions
  >,
  toc: true,
  xhtml: true,
};

/**
 * Renders Markdown, or a tree, to HTML through the components.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 *
 * renderHtml("*Hello*", { classes: { emphasis: "soft" } }); // <p><em class="soft">Hello</em></p>
 * ```
 */
export function renderHtml(input: Input, options: HtmlOptions = {}): string {
  checkOptions(options, HTML_OPTIONS);
  const { page, toc, xhtml, ...own } = options;
  const merged = mergeOptions(optionsOf(input) ?? {}, own);
  const tree = finish(input, merged, { instance: ownInstance(merged) });
  checkOverrideKeys(merged);
  const overrides = gatherOverrides(merged, { islands: false });
  overrides.asTemplate = asTemplate;
  const Content = (): ComponentChildren => {
    const body = [toc && h(TableOfContents, { ...own, tree }), draw(tree, overrides)];
    return page ? plainPage(tree, page === true ? {} : page, body) : body;
  };
  const drawn = renderToString(h(Content, null));
  const html = page ? `<!DOCTYPE html>\n${drawn}\n` : drawn;
  return xhtml ? toXhtml(html, { wholePage: Boolean(page) }) : html;
}
