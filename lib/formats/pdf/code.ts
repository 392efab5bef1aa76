/** Source text, with its lines and indents kept. */
import type { Token } from "../tokens.ts";
import type { Item, PdfScope } from "./items.ts";
import { restyle } from "./styles.ts";

const TAB_SIZE = 4;

export function verbatim(tokens: Token[], { state: { look, styles } }: PdfScope): Item[] {
  let column = 0;
  return tokens.flatMap(({ text, kind }) => {
    const own = kind === "code"
      ? look
      : { ...restyle(look, styles[kind]), fill: styles[kind].fill };
    return text.split(/(\r\n?|\n|\t)/).filter(Boolean).map((part): Item => {
      if (/^[\r\n]/.test(part)) {
        column = 0;
        return { kind: "break" };
      }
      const spaced = part === "\t" ? " ".repeat(TAB_SIZE - column % TAB_SIZE) : part;
      column += spaced.length;
      return { kind: "text", text: spaced, look: own };
    });
  });
}
