/** Fits the elements that describe a document or a source to a grammar, whatever their order. */
import { childrenOf, type Content, type Element, isBlank, make, textOf } from "./elements.ts";
import { STREAMS } from "./grammar.ts";
import type { Report } from "./state.ts";

/**
 * By element: its attributes, of which one with `!` is required, and its children in order, each
 * with `?`, `*` or `+` as in a DTD. With no children it holds text. Other elements are left alone.
 */
export type Shapes = Record<string, [attributes: string, children?: string]>;

const BOOLEAN = /^(?:true|false)$/;
const VALUES: Partial<Record<string, RegExp>> = {
  "quote-title": BOOLEAN,
  quoteTitle: BOOLEAN,
  role: /^editor$/,
  showOnFrontPage: BOOLEAN,
  stream: new RegExp(`^(?:${STREAMS.join("|")})$`),
};

/** `leftOver` gets the text of whatever has no place, and what that was. */
export function fit(
  node: Element,
  shapes: Shapes,
  leftOver: (text: string, what: string) => void,
): Element {
  if (!Object.hasOwn(shapes, node.name)) return node;
  const [allowed, order] = shapes[node.name];
  const names = allowed.split(/!? |!$/);
  const attributes = Object.fromEntries(
    Object.entries(node.attributes).filter(([name, value]) => {
      if (value === undefined) return false;
      if (names.includes(name) && (VALUES[name]?.test(value) ?? true)) return true;
      leftOver(value, `the attribute ${name} of <${node.name}>`);
    }),
  );
  for (const name of allowed.match(/\w+(?=!)/g) ?? []) attributes[name] ??= "";
  if (order === undefined) return make(node.name, attributes, [textOf(node)]);

  const unplaced = new Set(node.children.filter((child) => !isBlank(child)));
  const children = (order.match(/\S+/g) ?? []).flatMap((slot) => {
    const choices = slot.replace(/[?*+]$/, "").split("|");
    let found = childrenOf(node, ...choices);
    if (found.length === 0) return /[?*]$/.test(slot) ? [] : [make(choices[0])];
    const holdsText = shapes[choices[0]]?.length === 1 && found.every((one) => textOf(one).trim());
    const isSingle = !/[*+]$/.test(slot);
    if (isSingle && !holdsText) found = found.slice(0, 1);
    for (const one of found) unplaced.delete(one);
    if (!isSingle || found.length === 1) return found;
    return [{ ...found[0], children: [found.map((one) => textOf(one).trim()).join(", ")] }];
  });
  for (const child of unplaced) {
    const what = typeof child === "string" ? "text" : `<${child.name}>`;
    leftOver(wordsOf(child), `${what} in <${node.name}>`);
  }
  return make(node.name, attributes, children.map((child) => fit(child, shapes, leftOver)));
}

function wordsOf(node: Content): string {
  if (typeof node === "string") return node.trim();
  return [...Object.values(node.attributes), ...node.children.map(wordsOf)].filter(Boolean)
    .join(" ");
}

/** Fits a `<reference>`. What has no place in it becomes an annotation. */
export function fitReference(
  reference: Element,
  shapes: Shapes,
  report: Report,
): Element {
  const notes: Element[] = [];
  const fitted = fit(reference, shapes, (text, what) => {
    if (!text) return;
    notes.push(make("annotation", {}, [text]));
    const { anchor } = reference.attributes;
    report(`the reference "${anchor}" cannot have ${what}, so that became an annotation`);
  });
  return { ...fitted, children: [...fitted.children, ...notes] };
}
