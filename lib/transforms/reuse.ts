/**
 * Spares finishing the blocks that an earlier version of a text had too. Each is taken out before
 * the steps and put back after them, which is sound only for a block that no other bears on.
 *
 * @module
 */
import { isEqual } from "../memory/is_equal.ts";
import type { Options } from "../options/options.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";

/** What one reader of a changing text keeps between calls. It starts as `{}`. */
export interface FinishMemory {
  /** What the blocks were finished with. */
  options?: Options;
  definitions?: Node[];
  /** The entangled blocks, as they were parsed, and the list of footnotes that they gave. */
  entangled?: Node[];
  notes?: Node[];
  /** By parsed block. */
  blocks?: WeakMap<Node, Block>;
}

interface Block {
  /** Whether it must be finished again with all such blocks, when one of them changes. */
  isEntangled: boolean;
  hasReferences: boolean;
  /** The definitions in it. */
  defines: Node[];
  /** What it became: one node, or none. */
  finished?: Node[];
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
  const { plugins = [], resolveUrl, resolveReference, idPrefix, idSuffix, untrusted } = options;
  // The user's code may read any state, a raw tag may enclose any block, and a stranger's text must
  // meet the limit on output as a whole.
  const seesAll = plugins.some((plugin) => plugin.transform || "lastStep" in Object(plugin));
  const isWhole = resolveUrl || resolveReference || idPrefix || idSuffix || untrusted;
  if (seesAll || isWhole || tree.source) return finish(tree);

  const basis = { ...options, components: undefined, classes: undefined };
  const blocks = (isEqual(basis, memory.options) && memory.blocks) || new WeakMap<Node, Block>();
  const facts = tree.children.map((node) => {
    if (!blocks.has(node)) blocks.set(node, describe(node));
    return blocks.get(node)!;
  });
  const entangled = tree.children.filter((_, index) => facts[index].isEntangled);
  const definitions = entangled.flatMap((node) => blocks.get(node)!.defines);
  const isSettled = blocks === memory.blocks && entangled.length === memory.entangled!.length &&
    entangled.every((node, index) => node === memory.entangled![index]);
  if (!isSettled) {
    const isRedefined = !isEqual(definitions, memory.definitions);
    for (const block of facts) {
      if (block.isEntangled || (isRedefined && block.hasReferences)) block.finished = undefined;
    }
  }

  const rest = tree.children.filter((_, index) => !facts[index].finished);
  const needsDefinitions = isSettled && rest.some((node) => blocks.get(node)!.hasReferences);
  const done = finish({ ...tree, children: needsDefinitions ? [...rest, ...definitions] : rest });
  const fresh = done.children;
  let next = 0;
  done.children = [];
  facts.forEach((block, index) => {
    // A node keeps its `position` object through the steps, so that tells which block it was.
    const isNext = next < fresh.length && fresh[next].position === tree.children[index].position;
    block.finished ??= isNext ? [fresh[next++]] : [];
    if (block.finished.length) done.children.push(block.finished[0]);
  });
  const notes = isSettled ? memory.notes! : fresh.slice(next);
  done.children.push(...notes);
  Object.assign(memory, { options: basis, definitions, entangled, notes, blocks });
  return done;
}

function describe(block: Node): Block {
  const facts: Block = { isEntangled: !block.position, hasReferences: false, defines: [] };
  walk(block, (node) => {
    facts.isEntangled ||= ENTANGLED.test(node.type) || Boolean(node.properties?.id);
    facts.hasReferences ||= node.type.endsWith("Reference");
    if (node.type as string === "definition") facts.defines.push(node);
  });
  return facts;
}
