/** Parses a text with markers, and puts a node or text in the place of each. */
import { countLines } from "../../../text/lines.ts";
import { isBlock } from "../../../tree/blocks.ts";
import type { Code, Literal, Node, Parent, Root } from "../../../tree/nodes.ts";
import { rewrite, text, walk } from "../../../tree/walk.ts";
import type { Notice } from "../../site_plugin.ts";
import { type Lines, type Mark, MARKER, type Marks } from "../markers.ts";
import { fold } from "./fold.ts";
import type { Shortcode } from "./node.ts";
import { splitParagraph } from "./paragraphs.ts";
import { partParser } from "./parts.ts";

/** Where only text can stand. Nothing is wrong in a `"comment"`. */
type Place = "code" | "url" | "comment" | "text";

const SPLIT = new RegExp(`(${MARKER.source})`);

/** The stretches of raw HTML that can hold no element, or else a marker. */
const IN_HTML = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|<(script|style|textarea|pre|code)\b[^]*?(?:</\1|$)|` +
    String.raw`<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>|${MARKER.source}`,
  "gi",
);

/** The tree's lines are those of `source`. */
export function buildTree(
  source: string,
  marks: Marks,
  parse: (text: string) => Root,
  notices: Notice[],
): Root {
  if (!marks.size) return parse(source);
  const parsePart = partParser(source, parse);

  function note({ problem, harmlessIn, line }: Mark, place: Place): void {
    if (problem && place !== harmlessIn && place !== "comment") {
      notices.push({ line, message: problem });
    }
  }

  /** A string with text in the place of its markers. */
  function flatten(value: string, place: Place, escape = (shown: string) => shown): string {
    return value.replace(MARKER, (marker) => {
      const mark = marks.get(marker);
      const { name, written, inner, closing = "", line } = mark;
      note(mark, place);
      if (mark.text !== undefined && !inner) {
        return escape(mark.onlyInProse && place === "code" ? written : mark.text);
      }
      if (name && written && place !== "comment") {
        const where = place === "code" ? "in code" : "in an address or attribute";
        const message = `the shortcode ${name} is left as text ${where}, where no component can ` +
          `stand; if it stands for a text, give that, as in shortcodes: { site: { ${name}: "…" } }`;
        notices.push({ line, message, count: 1 });
      }
      return escape(written + flatten(inner?.text ?? "", place) + closing);
    });
  }

  function nodeOf(mark: Mark, position: Node["position"]): Node {
    note(mark, "text");
    const { name, inner, line } = mark;
    if (!name) return { type: "text", value: mark.text ?? mark.written, position };
    const isText = mark.text !== undefined && !inner;
    const props = Object.entries(mark.props ?? {}).map(([key, is]) => [key, flatten(is, "url")]);
    const isCode = name === "highlight";
    const sourceText = inner && flatten(inner.text, isCode ? "code" : "comment");
    const shortcode: Shortcode = {
      type: "shortcode",
      name,
      props: Object.fromEntries(props),
      children: isText ? [text(mark.text!)] : [],
      sourceText,
      isText,
      block: false,
      line,
      position,
    };
    if (inner) shortcode.children = isCode ? [codeOf(shortcode)] : contentOf(inner);
    return shortcode as unknown as Node;
  }

  /** Text that starts on the tag's line and makes one paragraph is part of a sentence. */
  function contentOf(inner: Lines): Node[] {
    if (!inner.text.trim()) return [];
    if (!inner.text.includes("\n")) {
      // A word in front keeps a `#` or a `+` from starting a block.
      const blocks = build({ ...inner, text: `x ${inner.text}` }).children as Parent[];
      const [{ children }] = blocks;
      const first = children[0] as Literal<"text">;
      first.value = first.value.slice(2);
      if (blocks.length > 1) return first.value || children[1] ? blocks : blocks.slice(1);
      return first.value ? children : children.slice(1);
    }
    const { children } = build({ ...inner, text: dedent(inner.text) });
    const [first] = children;
    const isInline = children.length === 1 && first.type === "paragraph" &&
      !/^\s*\n/.test(inner.text);
    return isInline ? first.children : children;
  }

  function splitText(value: string, position: Node["position"]): Node[] {
    return value.split(SPLIT).flatMap((part, index) =>
      index % 2 ? nodeOf(marks.get(part), position) : part ? { ...text(part), position } : []
    );
  }

  function splitHtml(value: string, lineAt: (below: number) => Node["position"]): Node[] {
    const nodes: Node[] = [];
    let [html, done, below] = ["", 0, 0];
    const endHtml = (): void => {
      if (html.trim()) nodes.push({ type: "html", value: html, position: lineAt(below) });
    };
    for (const { 0: found, 1: rawTag, index } of value.matchAll(IN_HTML)) {
      const before = value.slice(done, index);
      done = index + found.length;
      const mark = marks.get(found);
      if (mark.name && mark.text === undefined) {
        html += before;
        endHtml();
        below = countLines(value.slice(0, index));
        const node = nodeOf(mark, lineAt(below));
        nodes.push(Object.assign(node, { block: (node as Root).children.some(isBlock) }));
        html = "";
        continue;
      }
      const isTag = found.startsWith("<");
      const place = found.startsWith("<!") ? "comment" : rawTag ? "code" : isTag ? "url" : "text";
      html += before + flatten(found, place, place === "url" ? escapeAttribute : escapeHtml);
    }
    html += value.slice(done);
    endHtml();
    return nodes;
  }

  function flattenFields(fields: Record<string, unknown>, place: Place): void {
    for (const [key, value] of Object.entries(fields)) {
      if (typeof value === "string") fields[key] = flatten(value, key === "url" ? "url" : place);
      // `data` repeats the node's text, so its problems are known.
      else if (value && typeof value === "object" && key !== "children" && key !== "position") {
        flattenFields(value as Record<string, unknown>, key === "data" ? "comment" : place);
      }
    }
  }

  function build(part: Lines): Root {
    const { tree, lineOf } = parsePart(part);
    rewrite(tree, (node) => {
      const first = node.position?.start.line ?? 1;
      const lineAt = (below: number): Node["position"] => {
        const point = { line: lineOf(first + below), column: 1 };
        return { start: point, end: { ...point } };
      };
      const isIndented = node.type === "code" && !isFenced(node);
      relocate(node, lineOf);
      const value = "value" in node && SPLIT.test(node.value) ? node.value : undefined;
      if (value && node.type === "text") return splitText(value, node.position);
      if (value && node.type === "html") return splitHtml(value, lineAt);
      // An indented shortcode is not meant as code.
      if (value && isIndented && areShortcodes(value)) {
        const children = splitText(value.replace(/[ \t]/g, ""), node.position);
        return splitParagraph({ type: "paragraph", children }) ?? [{ type: "paragraph", children }];
      }
      flattenFields(node as never, /code|math/i.test(node.type) ? "code" : "text");
      if (node.type === "paragraph") return splitParagraph(node);
    });
    return tree;
  }

  function areShortcodes(value: string): boolean {
    return !value.replace(MARKER, (marker) => marks.get(marker).name ? "" : marker).trim();
  }

  const tree = build(fold(source, marks));
  // The offsets are those of several texts, so they are of no use with any one.
  delete tree.source;
  return tree;
}

/** Gives each node of a tree the lines that `lineOf` gives. */
export function relocateAll(tree: Root, lineOf: (line: number) => number): void {
  walk(tree as Node, (node) => relocate(node, lineOf));
}

function relocate(node: Node, lineOf: (line: number) => number): void {
  if (!node.position) return;
  const { start, end } = node.position;
  node.position = {
    start: { ...start, line: lineOf(start.line) },
    end: { ...end, line: lineOf(end.line) },
  };
}

/** A fence takes lines that the code does not have. */
function isFenced({ position, value }: Code): boolean {
  return !position || position.end.line - position.start.line > countLines(value);
}

function dedent(inner: string): string {
  const indents = inner.match(/(?<=\n)[ \t]*(?=\S)/g) ?? [];
  const least = indents.reduce((width, { length }) => Math.min(width, length), inner.length);
  return inner.replace(/^[ \t]+/, "").replace(new RegExp(`\\n[ \\t]{0,${least}}`, "g"), "\n");
}

/** What `highlight` holds. Its lines to mark become a fence's `{1,3-4}`. */
function codeOf({ props, sourceText = "", position }: Shortcode): Node {
  const options = Object.entries(props).map((pair) => pair.join("=")).join(",");
  const lines = /(?:hl|mark)_lines=([\d -]+)/i.exec(options)?.[1].trim().replace(/ +/g, ",");
  const value = sourceText.replace(/^[ \t]*\n+/, "").trimEnd();
  if (/hl_inline=true/i.test(options)) return { type: "inlineCode", value, position };
  const lang = props.lang ?? props[0] ?? null;
  return { type: "code", lang, meta: lines ? `{${lines}}` : null, value, position };
}

function escapeHtml(shown: string): string {
  return shown.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An attribute may have no quotes. */
function escapeAttribute(shown: string): string {
  return escapeHtml(shown).replace(/\s/g, (space) => `&#${space.charCodeAt(0)};`);
}
