/** Finishing with the HTML parser at hand. The client's entry runs the same steps without it. */
import { runNow, runWaiting } from "../errors/promises.ts";
import { checkOptions, OPTIONS } from "../options/check.ts";
import type { Options } from "../options/options.ts";
import type { Root } from "../tree/nodes.ts";
import { deriveFrom, type Input } from "./finished.ts";
import { readRawHtml } from "./raw_html/mod.ts";
import type { Report } from "./removal.ts";
import { readSpans } from "./sanitize/spans.ts";
import { createWitness } from "./sanitize/witness.ts";
import { finishing, ownInstance, type StepContext } from "./steps.ts";

/** What the caller knows of the place where a document is drawn, and wants to be told. */
export interface Context extends Omit<StepContext, "witness"> {
  /** Hears of all that is left out. */
  report?: Report;
  /** Whether a removed `<iframe>` that is reported leaves a link to what it showed. */
  linkEmbeds?: boolean;
}

/** Makes the tree that components and formats draw. A plugin that answers later is an error. */
export function finish(input: Input, options: Options, context: Context = {}): Root {
  const { report, linkEmbeds, ...rest } = context;
  const witness = report && createWitness(options, report, linkEmbeds);
  return runNow(finishing(input, options, { readRawHtml, readSpans, witness, ...rest }));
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
  const context = { readRawHtml, readSpans, instance: ownInstance(options) };
  const tree = await runWaiting(finishing(input, options, context));
  // What is drawn here must be what arrives elsewhere, whatever a plugin has left on the nodes.
  return deriveFrom(tree, JSON.parse(JSON.stringify(tree)));
}
