/** The handlers of what stands within a line. */
import type { Parent } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";
import type { HandlerTable } from "../walker.ts";
import { sizeOn } from "./images.ts";
import type { Item, PdfScope, State } from "./items.ts";
import { type Look, type PdfElement, restyle } from "./styles.ts";

export function styled(scope: PdfScope, name: PdfElement, more: Partial<Look> = {}): PdfScope {
  const { look, styles: { [name]: style } } = scope.state;
  return scope.with({ look: { ...restyle(look, style), fill: style.fill ?? look.fill, ...more } });
}

/** Text that is not the document's own prose, and so passes no `text` handler. */
export function literal(text: string, { state }: PdfScope): Item[] {
  return [{ kind: "text", text, look: state.look }];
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
  text: ({ value }, scope) => value ? literal(value, scope) : [],
  break: () => [{ kind: "break" }],
  emphasis: inStyle("emphasis"),
  strong: inStyle("strong"),
  delete: inStyle("delete", { struck: true }),
  superscript: (node, scope) => shifted(scope, 1.25).children(node),
  subscript: (node, scope) => shifted(scope, -0.6).children(node),
  fraction: ({ value }, scope) => literal(value, scope),
  inlineCode: ({ value }, scope) => literal(value, styled(scope, "inlineCode")),
  link: (node, scope) => styled(scope, "link", { url: node.url }).children(node),

  // An id in HTML has no space, so these two cannot be taken.
  footnoteReference: ({ number }, scope) => [
    { kind: "anchor", id: `mark ${number}` },
    ...literal(`[${number}]`, shifted(styled(scope, "link", { url: `#note ${number}` }), 1.25)),
  ],

  image(node, scope) {
    const { url, alt } = node;
    const { openImage, look } = scope.state;
    // GitHub's mark for the twin of a picture that stands beside it.
    if (url.endsWith("#gh-dark-mode-only")) return [];
    const image = openImage(url);
    if (image) return [{ kind: "image", image, ...sizeOn(scope.state, image, node), look }];
    const link = look.url ?? (/^https?:/i.test(url) ? url : undefined);
    const name = alt || (url.startsWith("data:") ? "" : url);
    return styled(scope, "image", { url: link }).write(text(name));
  },
} satisfies Partial<HandlerTable<State, Item[]>>;
