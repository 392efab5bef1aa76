/** Starts a paragraph at a caption, where the line would be a row or go on with the text above. */
import { content } from "micromark-core-commonmark";
import type { Construct, TokenizeContext } from "micromark-util-types";
import { ahead, lineAbove } from "./lines.ts";

const IMAGE_LINE = /^[ \t]*\[?!\[.*[)\]]\s*$/;

export const captionStart: Construct = {
  name: "mmarkCaptionStart",
  tokenize(effects, ok, nok) {
    const word = ahead(this, /(Table|Figure|Quote):[ \t]+\S/y)?.[1];
    if (!word) return nok;
    const above = lineAbove(this);
    if (!this.interrupt) {
      return word === "Table" && above.includes("|") ? effects.attempt(content, ok, nok) : nok;
    }
    if (word === "Figure") return followsImages(this) ? ok : nok;
    const leavesQuote = this.parser.lazy[this.now().line] && /(?:^|\s)>/.test(above);
    return word === "Quote" && leavesQuote ? ok : nok;
  },
};

/** Whether each line of the open paragraph looks like an image. */
function followsImages(context: TokenizeContext): boolean {
  for (let index = context.events.length - 1; index >= 0; index--) {
    const [side, token] = context.events[index];
    if (token.type === "content") return side === "enter";
    if (side === "exit" && token.type === "chunkContent") {
      if (!IMAGE_LINE.test(context.sliceSerialize(token))) return false;
    }
  }
  return false;
}
