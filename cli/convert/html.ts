import { h } from "preact";
import { markdownStyles } from "../../components/layouts/styles.ts";
import { renderHtml } from "../../components/render_html.ts";
import { type Job, treeOf } from "./document.ts";

/** The least that `markdownStyles` needs around it. */
const PAGE_STYLES = `:root { color-scheme: light dark; }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; font: 1.125rem/1.6 Charter, Georgia, serif; }
`;

/** A fragment is bare. A page with no stylesheet brings the theme's, and so can colour its code. */
export async function writeHtml(job: Job): Promise<string> {
  const { values: { stylesheet }, switches } = job.call;
  const shared = { toc: switches.has("toc"), xhtml: switches.has("xhtml") };
  if (stylesheet) return renderHtml(treeOf(job), { ...shared, page: { stylesheet } });
  if (!switches.has("page")) {
    const html = renderHtml(treeOf(job, { standsAlone: false }), shared);
    return html && `${html}\n`;
  }
  const { highlight } = await import("../../lib/plugins/highlight/mod.ts");
  const plugins = [...job.options.plugins ?? [], highlight()];
  const head = h("style", { dangerouslySetInnerHTML: { __html: PAGE_STYLES + markdownStyles } });
  const tree = treeOf({ ...job, options: { ...job.options, plugins } });
  return renderHtml(tree, { ...shared, page: { head }, classes: { root: "markdown" } });
}
