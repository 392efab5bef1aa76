/** Parses a text with markers, and puts a node or text in the place of each. */
import { countLines } from "../../../text/lines.ts";
import type { Code, Literal, Node, Parent, Root } from "../../../tree/nodes.ts";
import { rewrite, text, walk } from "../../../tree/walk.ts";
import type { Notice } from "../../site_plugin.ts";
import { type Lines, type Mark, MARKER, type Marks } from "../markers.ts";
import { codeOf, holdsCode } from "./code.ts";
import { createFlattener } from "./flatten.ts";
import { fold } from "./fold.ts";
import { splitHtml } from "./html.ts";
import type { Shortcode } from "./node.ts";
import { splitParagraph } from "./paragraphs.ts";
import { partParser } from "./parts.ts";

const SPLIT = new RegExp(`(${MARKER.source})`);

/** The tree's lines are those of `source`. */
export function buildTree(
  source: string,
  marks: Marks,
  parse: (text: string) => Root,
  notices: Notice[],
): Root {
  if (!marks.size) return parse(source);
  const parsePart = partParser(source, parse);
  const { note, flatten, flattenFields } = createFlattener(marks, notices);

  function nodeOf(mark: Mark, position: Node["position"]): Node {
    note(mark, "text");
    const { name, inner, line } = mark;
    if (!name) return { type: "text", value: mark.text ?? mark.written, position };
    const isText = mark.text !== undefined && !inner;
    const props = Object.entries(mark.props ?? {}).map(([key, is]) => [key, flatten(is, "url")]);
    const isCode = holdsCode(name);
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
    else if (mark.syntax === "hugo" && name === "figure" && shortcode.props.caption) {
      // Hugo reads a caption as Markdown.
      const caption = shortcode.props.caption.replace(/\s+/g, " ");
      shortcode.children = contentOf({ text: caption, lines: [line] });
    }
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
      if (value && node.type === "html") {
        return splitHtml(value, lineAt, { marks, flatten, nodeOf });
      }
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
