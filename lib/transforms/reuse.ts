/**
 * Spares finishing the blocks that an earlier version of a text had too. Each is taken out before
 * the steps and put back after them, which is sound only for a block that no other bears on.
 *
 * @module
 */
import { isEqual } from "../memory/is_equal.ts";
import type { Options } from "../options/options.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { find } from "../tree/walk.ts";

/** What one reader of a changing text keeps between calls. It starts as `{}`. */
export interface FinishMemory {
  /** The options and the definitions that the blocks were finished with. */
  basis?: unknown;
  /** By parsed block. It is `null` for one that must be finished each time. */
  blocks?: WeakMap<Node, Node | null>;
}

/** What is numbered, named or nested together with the rest of the document. */
const ENTANGLED = /^(?:heading|footnote|definition$)/;

/** `finish(tree)`, where the blocks of `tree` that are unchanged are the same objects as before. */
export function finishWithMemory(
  tree: Root,
  options: Options,
  memory: FinishMemory,
  finish: (tree: Root) => Root,
): Root {
  const { plugins = [], resolveUrl, resolveReference, idPrefix, idSuffix } = options;
  // The user's code may read any state, and a raw tag may enclose any block.
  const seesAll = plugins.some((plugin) => plugin.transform || "lastStep" in Object(plugin));
  if (seesAll || resolveUrl || resolveReference || idPrefix || idSuffix || tree.source) {
    return finish(tree);
  }

  const before = memory.blocks;
  const isEntangled = (block: Node): boolean =>
    before?.has(block)
      ? !before.get(block)
      : !!find(block, (node) => ENTANGLED.test(node.type) || !!node.properties?.id);
  const entangled = new Set(tree.children.filter(isEntangled));
  const definitions: Node[] = [];
  for (const block of entangled) {
    find(block, (node) => node.type as string === "definition" && !definitions.push(node));
  }
  const basis = [{ ...options, components: null, classes: null }, definitions];
  const blocks = (isEqual(basis, memory.basis) && before) || new WeakMap();
  Object.assign(memory, { basis, blocks });

  // A node keeps its `position` object through the steps, so that tells which block it was.
  const parsed = new Map(tree.children.map((block) => [block.position, block]));
  const children = tree.children.map((block): Node =>
    blocks.get(block) ? { type: "thematicBreak", position: block.position } : block
  );
  const finished = finish({ ...tree, children });
  finished.children = finished.children.map((node) => {
    const block = node.position && parsed.get(node.position);
    if (!block) return node;
    if (!blocks.has(block)) blocks.set(block, entangled.has(block) ? null : node);
    return blocks.get(block) ?? node;
  });
  return finished;
}
