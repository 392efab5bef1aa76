/** Finishing with the HTML parser at hand. The client's entry runs the same steps without it. */
import { runNow, runWaiting } from "../errors/promises.ts";
import { checkOptions, OPTIONS } from "../options/check.ts";
import type { Options } from "../options/options.ts";
import type { Root } from "../tree/nodes.ts";
import { deriveFrom, type Input } from "./finished.ts";
import { readRawHtml } from "./raw_html/mod.ts";
import { type Context, finishing, ownInstance } from "./steps.ts";

/** Makes the tree that components and formats draw. A plugin that answers later is an error. */
export function finish(input: Input, options: Options, context: Context = {}): Root {
  return runNow(finishing(input, options, { readRawHtml, ...context }));
}

/**
 * Does all that comes before drawing, and awaits the plugins that need it. The tree is plain JSON.
 * `<Markdown tree>` and `renderHtml` draw it as it is, and so does `<Prepared>` in a browser.
 *
 * ```ts
 * import { prepare, renderHtml } from "@typecase/typecase";
 *
 * const tree = await prepare("Tea is **ready**.");
 * renderHtml(tree); // <p>Tea is <strong>ready</strong>.</p>
 * ```
 */
export async function prepare(input: Input, options: Options = {}): Promise<Root> {
  checkOptions(options, OPTIONS);
  const context = { readRawHtml, instance: ownInstance(options) };
  const tree = await runWaiting(finishing(input, options, context));
  // What is drawn here must be what arrives elsewhere, whatever a plugin has left on the nodes.
  return deriveFrom(tree, JSON.parse(JSON.stringify(tree)));
}
