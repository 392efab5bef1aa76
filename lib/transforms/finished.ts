/** The mark of a finished tree, which is what lets a tree skip the sanitizer. */
import type { MdastRoot } from "../options/npm_types.ts";
import type { Options } from "../options/options.ts";
import type { Root } from "../tree/nodes.ts";

/** Markdown, a tree from `parse` or any other mdast parser, or a post's finished tree. */
export type Input = string | MdastRoot | Root;

/** Kept outside the tree, so that a tree from JSON cannot claim to have met the sanitizer. */
const finishedWith = new WeakMap<object, Options>();

/** The options that a tree was finished with, if it is finished. */
export function optionsOf(input: Input): Options | undefined {
  return typeof input === "object" ? finishedWith.get(input) : undefined;
}

/** Vouches for a tree that has just been finished. */
export function markFinished(tree: Root, options: Options): Root {
  finishedWith.set(tree, options);
  return tree;
}

/** Vouches for a tree that was cut or copied from a finished one. */
export function deriveFrom(original: Root, derived: Root): Root {
  return markFinished(derived, finishedWith.get(original)!);
}
