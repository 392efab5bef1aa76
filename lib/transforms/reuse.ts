/**
 * Spares finishing the blocks that an earlier version of a text had too. Each is taken out before
 * the steps and put back after them, which is sound only for a block that no other bears on.
 *
 * @module
 */
import type { Definition, Nodes } from "mdast";
import { isEqual } from "../memory/is_equal.ts";
import { limitsOf } from "../options/limits.ts";
import type { Options } from "../options/options.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { onlyAnnotate } from "./plugins.ts";

/** What one reader of a changing text keeps between calls. It starts as `{}`. */
export interface FinishMemory {
  /** What the blocks were finished with. */
  options?: Options;
  /** The list of footnotes that the entangled blocks gave. */
  notes?: Node[];
  blocks?: Block[];
}

interface Block {
  parsed: Node;
  /** Whether it must be finished again with all such blocks, when one of them changes. */
  isEntangled: boolean;
  /** The labels of its references. */
  uses: string[];
  /** The definitions in it. */
  defines: Definition[];
  /** What it became: one node, or none. */
  finished?: Node[];
}

/** What is numbered, named or nested together with the rest of the document. */
const ENTANGLED = /^(?:heading|footnote)/;

/** What a character of code or of a formula makes at most. */
const MOST_NODES = 4;

/** `finish(tree)`, where the blocks of `tree` that are unchanged are the same objects as before. */
export function finishWithMemory(
  tree: Root,
  options: Options,
  memory: FinishMemory,
  finish: (tree: Root) => Root,
): Root {
  const { plugins = [], resolveUrl, resolveReference, idPrefix, idSuffix, untrusted } = options;
  // The user's code may read any state, and a raw tag may enclose any block. A stranger's text must
  // meet the limit on output as a whole, and what our plugins add to a long one that on nodes.
  const seesAll = !onlyAnnotate(plugins) ||
    plugins.some((plugin) => "lastStep" in Object(plugin)) ||
    (plugins.length > 0 && (tree.position?.end.offset ?? 0) * MOST_NODES > limitsOf(options).nodes);
  const isWhole = resolveUrl || resolveReference || idPrefix || idSuffix || untrusted;
  if (seesAll || isWhole || tree.source) return finish(tree);

  const basis = { ...options, components: undefined, classes: undefined };
  const earlier = (isEqual(basis, memory.options) && memory.blocks) || [];
  let isSettled = earlier === memory.blocks;
  // If finishing throws, the blocks are left half done.
  memory.blocks = undefined;
  const changed = earlier.filter((block, index) => block.parsed !== tree.children[index]);
  const blocks = tree.children.map((node, index) =>
    earlier[index]?.parsed === node ? earlier[index] : changed[changed.push(describe(node)) - 1]
  );
  const labels = new Set(changed.flatMap((block) => block.defines.map((it) => it.identifier)));
  for (const block of labels.size ? blocks : []) {
    if (block.uses.some((label) => labels.has(label))) changed.push(block);
  }
  isSettled &&= !changed.some((block) => block.isEntangled);
  for (const block of changed) block.finished = undefined;

  const rest = blocks.filter((block) => !block.finished || (!isSettled && block.isEntangled));
  const definitions = rest.some((block) => block.uses.length)
    ? blocks.flatMap((block) => block.defines)
    : [];
  const done = finish({
    ...tree,
    children: [...definitions as never[], ...rest.map((block) => block.parsed)],
  });
  const fresh = done.children;
  let next = 0;
  for (const block of rest) {
    // A node keeps its `position` object through the steps, so that tells which block it was.
    const isNext = next < fresh.length && fresh[next].position === block.parsed.position;
    block.finished = isNext ? [fresh[next++]] : [];
  }
  const notes = isSettled ? memory.notes! : fresh.slice(next);
  done.children = [];
  for (const { finished } of blocks) if (finished!.length) done.children.push(finished![0]);
  done.children.push(...notes);
  Object.assign(memory, { options: basis, notes, blocks });
  return done;
}

function describe(block: Node): Block {
  const facts: Block = {
    parsed: block,
    isEntangled: !block.position,
    uses: [],
    defines: [],
    finished: undefined,
  };
  walk(block as Nodes, (node) => {
    facts.isEntangled ||= ENTANGLED.test(node.type) || Boolean((node as Node).properties?.id);
    if (node.type === "definition") facts.defines.push(node);
    else if ("referenceType" in node) facts.uses.push(node.identifier);
  });
  return facts;
}
