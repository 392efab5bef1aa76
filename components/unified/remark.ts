import type * as Mdast from "mdast";
import { type Extension as MdastExtension, fromMarkdown } from "mdast-util-from-markdown";
import type { Extension } from "micromark-util-types";
import type { Plugin } from "../../lib/options/options.ts";
import { holdsBlocks } from "../../lib/tree/blocks.ts";
import type { NodeData, Root } from "../../lib/tree/nodes.ts";
import { walk } from "../../lib/tree/walk.ts";
import { defaultComponents } from "../default_components.ts";
import { lendHeadingIds } from "./heading_ids.ts";
import { andThen, processorFor, run } from "./processor.ts";
import { givingWay, onlyRepeats } from "./repeated_syntax.ts";

/** Where remark plugins leave their syntax. */
interface SyntaxData {
  micromarkExtensions?: (Extension | Extension[])[];
  fromMarkdownExtensions?: (MdastExtension | MdastExtension[])[];
}

export function remarkPlugin(plugin: unknown, options: unknown[]): Plugin {
  const processor = processorFor("remark", plugin, options);
  // Some plugins parse more Markdown themselves, such as an included file.
  processor.parser ??= (text) => fromMarkdown(text, { extensions, mdastExtensions });
  const data = processor.freeze().data() as SyntaxData;
  const extensions = data.micromarkExtensions?.flat() ?? [];
  const mdastExtensions = data.fromMarkdownExtensions?.flat() ?? [];
  return {
    // Without syntax of its own, a plugin leaves the cache of trees and the native parser in use.
    ...extensions.length + mdastExtensions.length > 0 && {
      micromark: options[0] === undefined ? extensions.map(givingWay) : extensions,
      fromMarkdown: mdastExtensions,
      ...onlyRepeats(extensions, mdastExtensions) && { ties: () => [] },
    },
    transform(tree, file): Mdast.Root | Promise<Mdast.Root> {
      const takeBack = lendHeadingIds(tree);
      return andThen(run(processor, tree, file), (result) => {
        takeBack(result);
        adopt(result as Root);
        return result;
      });
    },
  };
}

/** Tells of remark's nodes what we need to know, and does not let remark-math choose our tags. */
function adopt(tree: Root): void {
  walk(tree, (node, parent) => {
    const isKnown = node.type in defaultComponents;
    // A directive within a directive may have no neighbour that we know for a block.
    const amongBlocks = parent &&
      (holdsBlocks(parent) || parent.type as string === "containerDirective");
    if (!isKnown && amongBlocks) node.block ??= true;
    const isMath = node.type === "math" || node.type === "inlineMath";
    if (isMath && isForRehypeKatex(node.data)) {
      const { hName: _, hProperties: __, hChildren: ___, ...rest } = node.data!;
      node.data = rest;
    }
  });
}

function isForRehypeKatex(data: NodeData | undefined): boolean {
  const code = data?.hName === "pre" ? data.hChildren?.[0] : undefined;
  const classes = (code?.type === "element" ? code.properties : data?.hProperties)?.className;
  return Array.isArray(classes) && classes.includes("language-math");
}
