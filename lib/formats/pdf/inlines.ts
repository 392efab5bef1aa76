/** The handlers of what stands within a line. */
import type { Parent } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import type { HandlerTable } from "../walker.ts";
import type { Item, PdfScope, State } from "./items.ts";
import { type Look, type PdfElement, restyle } from "./styles.ts";

/** CSS's pixel is 1/96 of an inch. */
const POINTS_PER_PIXEL = 0.75;

export function styled(scope: PdfScope, name: PdfElement, more: Partial<Look> = {}): PdfScope {
  const { look, styles: { [name]: style } } = scope.state;
  return scope.with({ look: { ...restyle(look, style), fill: style.fill ?? look.fill, ...more } });
}

/** Text that is not the document's own prose, and so passes no `text` handler. */
export function literal(text: string, { state }: PdfScope): Item[] {
  return [{ kind: "text", text, look: state.look }];
}

/** Keeps the lines and indents of source text. */
export function verbatim(source: string, scope: PdfScope): Item[] {
  return source.split(/\r\n?|\n/).flatMap((line, index): Item[] => {
    const spaced = line.replace(
      /([^\t]*)(\t|$)/g,
      (_, before: string, tab: string) => tab ? before + " ".repeat(4 - before.length % 4) : before,
    );
    return index ? [{ kind: "break" }, ...literal(spaced, scope)] : literal(spaced, scope);
  });
}

function shifted(scope: PdfScope, by: number): PdfScope {
  const { look } = scope.state;
  const size = Math.max(look.size * 0.72, Math.min(look.size, 4));
  return scope.with({ look: { ...look, size, rise: look.rise + (look.size - size) * by } });
}

const inStyle =
  (name: PdfElement, more?: Partial<Look>) => (node: Parent, scope: PdfScope): Item[] =>
    styled(scope, name, more).children(node);

export const INLINES = {
  text: ({ value }, scope) => literal(value, scope),
  break: () => [{ kind: "break" }],
  emphasis: inStyle("emphasis"),
  strong: inStyle("strong"),
  delete: inStyle("delete", { struck: true }),
  superscript: (node, scope) => shifted(scope, 1.25).children(node),
  subscript: (node, scope) => shifted(scope, -0.6).children(node),
  fraction: ({ value }, scope) => literal(value, scope),
  inlineCode: ({ value }, scope) => literal(value, styled(scope, "inlineCode")),
  inlineMath: ({ value }, scope) => literal(value, styled(scope, "math")),
  link: (node, scope) => styled(scope, "link", { url: node.url }).children(node),

  // An id in HTML has no space, so these two cannot be taken.
  footnoteReference: ({ number }, scope) => [
    { kind: "anchor", id: `mark ${number}` },
    ...literal(`[${number}]`, shifted(styled(scope, "link", { url: `#note ${number}` }), 1.25)),
  ],

  image({ url, alt }, scope) {
    const { openImage, pageHeight, look } = scope.state;
    const image = openImage(url);
    if (!image) {
      const link = look.url ?? (/^https?:/i.test(url) ? url : undefined);
      const name = alt || (url.startsWith("data:") ? "" : url);
      return styled(scope, "image", { url: link }).write(text(name));
    }
    const isTurned = (image.orientation ?? 1) > 4;
    const [width, height] = isTurned ? [image.height, image.width] : [image.width, image.height];
    // A tall picture leaves room for a heading above it.
    const scale = Math.min(POINTS_PER_PIXEL, pageHeight * 0.85 / height);
    return [{ kind: "image", image, width: width * scale, height: height * scale, look }];
  },
} satisfies Partial<HandlerTable<State, Item[]>>;
