import type { Plugin } from "../options/options.ts";
import type { RawHtmlPlugin } from "../transforms/escape_html.ts";
import { readRawHtml } from "../transforms/raw_html/mod.ts";

/**
 * Gives the client's `<Markdown>` an HTML parser, so that raw HTML is sanitized and drawn as on the
 * server. The main entry has one already.
 *
 * ```tsx
 * import { Markdown, rawHtml } from "@typecase/typecase/client";
 *
 * <Markdown plugins={[rawHtml()]}>{"Press <kbd>Esc</kbd>."}</Markdown>;
 * ```
 */
export function rawHtml(): Plugin {
  const plugin: RawHtmlPlugin = { readRawHtml };
  return plugin;
}
