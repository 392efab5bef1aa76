/**
 * A faster parser, from the optional npm package `satteri`. Importing this entry loads native code.
 *
 * @module
 */
import type { MdastRoot } from "../../options/npm_types.ts";
import type { Parser } from "../../options/options.ts";
import { isOddSource, mayDiffer } from "./differences.ts";
import { loadSatteri } from "./load.ts";
import { readPiece } from "./read_piece.ts";

const { markdownToMdast } = await loadSatteri();
// Should a collection find satteri's first nodes all alive, V8 would take every later one for
// long-lived (see `tree/blanks.ts`). So the first are thrown away.
for (let count = 0; count < 10; count++) markdownToMdast("*a* ".repeat(50));

/**
 * Parses many times as fast as the default parser, with the same HTML as the result. A document
 * that it might read differently goes to the default parser.
 *
 * ```ts
 * import { renderHtml } from "@typecase/typecase";
 * import { nativeParser } from "@typecase/typecase/native";
 *
 * renderHtml("Tea is **ready**.", { parser: nativeParser });
 * ```
 */
export const nativeParser: Parser = (source, { gfm }): MdastRoot | undefined => {
  if (isOddSource(source)) return;
  const tree = markdownToMdast(source, { features: { gfm, frontmatter: false } }) as MdastRoot;
  return mayDiffer(tree, source, gfm) ? undefined : tree;
};
Object.assign(nativeParser, { readPiece });
