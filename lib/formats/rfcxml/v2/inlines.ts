/** Text within a paragraph. In version 2 no inline element holds another. */
import { childrenOf, type Content, type Element, elementsIn, make, textOf } from "../elements.ts";
import { sectionWords } from "../section_words.ts";
import type { Context } from "./context.ts";

const STYLES = new Map([["em", "emph"], ["strong", "strong"], ["tt", "verb"]]);

/** `style` is that of the innermost span around the nodes. */
export function inlinesOf(nodes: Content[], context: Context, style?: string): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (typeof node === "string") return styled(node, style);
    const { name, attributes, children } = node;
    switch (name) {
      case "br":
        // The line feed parts the words where the `<vspace>` is taken out again.
        return ["\n", make("vspace")];
      case "contact":
        return styled(nameOf(node), style);
      case "cref":
        return [make(name, { source: attributes.source }, [plainOf(children, context)])];
      case "eref":
        return [make(name, { target: attributes.target }, [plainOf(children, context)])];
      case "iref":
        return [node];
      case "sub":
      case "sup": {
        const mark = name === "sub" ? "_" : "^";
        const inner = inlinesOf(children, context, style);
        return /^[+-]?[\p{L}\p{N}]+$/u.test(textOf(node))
          ? [mark, ...inner]
          : [`${mark}(`, ...inner, ")"];
      }
      case "relref":
      case "xref":
        return referenceOf(node, context);
      default:
        return inlinesOf(children, context, STYLES.get(name) ?? style);
    }
  });
}

export function isBreak(node: Content): boolean {
  return typeof node !== "string" && node.name === "vspace";
}

function styled(text: string, style?: string): Content[] {
  const words = text.trim();
  if (!style || !words) return [text];
  const start = text.indexOf(words);
  // A `<spanx>` keeps its line breaks, as other text does not.
  const span = make("spanx", { style }, [words.replaceAll("\n", " ")]);
  return [text.slice(0, start), span, text.slice(start + words.length)];
}

function nameOf({ attributes: { fullname = "", asciiFullname } }: Element): string {
  return asciiFullname && asciiFullname !== fullname ? `${fullname} (${asciiFullname})` : fullname;
}

function referenceOf({ attributes, children }: Element, context: Context): Content[] {
  const { target, format, section } = attributes;
  const xref = make("xref", { target, format }, [plainOf(children, context)]);
  if (!section) return [xref];
  const [before, after] = sectionWords(attributes);
  return [before, xref, after];
}

/** For where there can be only text, as in a title. A link is spelt out. */
export function plainOf(nodes: Content[], context: Context): string {
  return spell(inlinesOf(nodes, context), context);
}

export function spell(inlines: Content[], { targets, labels }: Context): string {
  return inlines.map((node) => {
    const text = textOf(node);
    if (typeof node === "string") return text;
    const { target = "", format } = node.attributes;
    if (node.name === "eref") return text ? `${text} (${target})` : target;
    if (node.name !== "xref" || text) return text;
    const label = format === "title" ? undefined : labels.get(target);
    if (label) return format === "counter" ? label.split(" ")[1] : label;
    const found = targets.get(target);
    const [title] = found ? childrenOf(found, "name") : [];
    return title ? textOf(title) : `[${target}]`;
  }).join("").replace(/[ \t\n]+/g, " ");
}

/** The `<name>` of an element as a title, and the index entries that a title cannot hold. */
export function titleOf(node: Element, context: Context): { title?: string; entries: Element[] } {
  const [name] = childrenOf(node, "name");
  if (!name) return { entries: [] };
  return { title: plainOf(name.children, context).trim(), entries: entriesIn(name) };
}

export function entriesIn(node: Element): Element[] {
  return elementsIn(node).filter(({ name }) => name === "iref");
}
