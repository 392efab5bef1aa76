/**
 * The `emoji()` plugin, which turns `:tada:` into 🎉.
 *
 * @module
 */
import { nameToEmoji } from "gemoji";
import type { Plugin } from "../../options/options.ts";
import { eachProse, type Piece } from "../../syntax/smart_punctuation/prose.ts";
import { annotator } from "../../transforms/plugins.ts";
import type { Root } from "../../tree/nodes.ts";

const NAME = /:([\w+-]{1,50}):/g;

/** Names in a row, unless they are part of `10:100:45`, `root:x:0` or `std::thread::spawn`. */
const NAMES = /(?<![\d:])(?::[\w+-]{1,50}:)+(?![\w:])/g;

/**
 * Replaces GitHub's names of emoji, such as `:tada:`. An unknown name stays as typed, as does one
 * in code, in a URL or in a block of raw HTML.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { emoji } from "@typecase/typecase/emoji";
 *
 * renderHtml("It works :tada:", { plugins: [emoji()] });
 * ```
 */
export function emoji(): Plugin {
  if (arguments[0] !== undefined) throw new TypeError("emoji() takes no options");
  return {
    transform: annotator((tree) => {
      eachProse(tree as Root, "", /:[\w+-]/, {}, ({ pieces }) => pieces.forEach(replaceNames));
    }),
  };
}

function replaceNames({ node, text }: Piece): void {
  node.value = node.value.replace(NAMES, (names, offset: number) => {
    const isInUrl = !text.startsWith(names, offset);
    return isInUrl ? names : names.replace(NAME, emojiFor);
  });
}

function emojiFor(typed: string, name: string): string {
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : typed;
}
