import type * as Hast from "hast";
import type { Processor } from "unified";
import type { Plugin } from "../../lib/options/options.ts";
import type { LastStep, LastStepPlugin } from "../../lib/transforms/plugins.ts";
import { fromHast } from "./from_hast.ts";
import { processorFor, run } from "./processor.ts";
import { toHast } from "./to_hast.ts";

interface RehypePlugin extends LastStepPlugin {
  processor: Processor;
}

export function rehypePlugin(plugin: unknown, options: unknown[]): Plugin {
  const made: RehypePlugin = {
    lastStep: runRehype,
    processor: processorFor("rehype", plugin, options).freeze(),
  };
  return made;
}

/** All rehype plugins get one tree in turn, since one may leave data on it for the next. */
const runRehype: LastStep = function* (tree, plugins, file) {
  const { root, origins } = toHast(tree);
  let hast = root;
  for (const [index, plugin] of plugins.entries()) {
    if ((plugin as RehypePlugin).lastStep !== runRehype) continue;
    const { processor } = plugin as RehypePlugin;
    hast = (yield [run(processor, hast, file), `the rehype plugin plugins[${index}]`]) as Hast.Root;
  }
  return { ...tree, children: fromHast(hast, origins) };
};
