/** `Table:`, `Figure:` and `Quote:`, which make a figure of the block above them. */
import type { Plugin } from "../../../options/options.ts";
import { spanOf } from "../../../syntax/cut_lines.ts";
import { cutIdMark } from "../../../syntax/heading_ids.ts";
import type { Node, Paragraph, Parent } from "../../../tree/nodes.ts";
import { walk } from "../../../tree/walk.ts";
import type { Figure, MmarkNode } from "../nodes.ts";
import { captionStart } from "./caption_start.ts";
import { figureOf } from "./figure.ts";

const LABEL = /^(Table|Figure|Quote):(?:[ \t]+|$)/;

/** The source of each paragraph that starts with a label, by its offset. Escapes still show there. */
type Written = Map<number | undefined, string>;

export function caption(): Plugin {
  const byTree = new WeakMap<object, Written>();
  return {
    micromark: {
      flow: Object.fromEntries([..."TFQ"].map((letter) => [letter.charCodeAt(0), captionStart])),
    },
    fromMarkdown: {
      enter: {
        content(token) {
          const source = this.sliceSerialize(token);
          if (!LABEL.test(source)) return;
          const [tree] = this.stack;
          byTree.set(tree, (byTree.get(tree) ?? new Map()).set(token.start.offset, source));
        },
      },
      transforms: [(tree) => {
        const written = byTree.get(tree);
        if (!written) return;
        walk(tree as Node, (node) => {
          if (node.type === "paragraph" || node.type === "table") return "skip";
          if ("children" in node) attachCaptions(node, written);
        });
      }],
    },
    transform(tree): void {
      walk(tree as Node | MmarkNode, (node) => {
        if (node.type === "paragraph") return "skip";
        if (node.type === "figure") settle(node);
      });
    },
  };
}

function attachCaptions(parent: Parent, written: Written): void {
  const blocks: Node[] = [];
  for (const block of parent.children) {
    const source = block.type === "paragraph" && written.get(block.position?.start.offset);
    const kind = source && LABEL.exec(source)![1].toLowerCase();
    const above = blocks.at(-1);
    if (source && above && kind === kindOf(above)) {
      blocks[blocks.length - 1] = withCaption(above, block as Paragraph, source);
    } else blocks.push(block);
  }
  parent.children = blocks;
}

/** The kind of caption that a block takes. */
function kindOf(block: Node | MmarkNode): Figure["kind"] | undefined {
  if (block.type === "table") return "table";
  if (block.type === "blockquote") return "quote";
  if (block.type === "code" || block.type === "math") return "figure";
  if (block.type === "figure") return hasCaption(block) ? undefined : "figure";
  if (block.type === "paragraph" && isPictures(block)) return "figure";
}

function isPictures({ children }: Parent): boolean {
  return children.length > 0 && children.every((child) => {
    if (["link", "linkReference"].includes(child.type)) return isPictures(child as Parent);
    if (child.type === "text") return !child.value.trim();
    return ["image", "imageReference", "break"].includes(child.type);
  });
}

function hasCaption({ children }: { children: (Node | MmarkNode)[] }): boolean {
  return children.at(-1)?.type === "caption";
}

function withCaption(block: Node | MmarkNode, paragraph: Paragraph, source: string): Node {
  const id = takeId(paragraph, source);
  const [first] = paragraph.children;
  if (first?.type === "text") {
    const label = LABEL.exec(first.value)?.[0].length ?? 0;
    first.value = first.value.slice(label);
    const start = first.position?.start;
    if (start) {
      Object.assign(start, { column: start.column + label, offset: start.offset! + label });
    }
    if (!first.value) paragraph.children.shift();
  }
  // The paragraph stays until `settle`, so that smart punctuation finds it.
  const made = { type: "caption", block: true, children: [paragraph], ...spanOf([paragraph]) };
  const held = block.type === "figure" ? block.children : [block as Node];
  const figure = figureOf(kindOf(block)!, [...held, made as unknown as Node], [
    block as Node,
    paragraph,
  ]);
  // An attribute line would replace the figure's properties, so the id waits on the paragraph.
  if (id) paragraph.properties = { id };
  return figure;
}

/** Takes off a last `{#id}`. It is read from the source, as the tree makes emphasis of `{#_a_}`. */
function takeId({ children }: Paragraph, source: string): string | undefined {
  const start = source.lastIndexOf("{#");
  const id = /^\{#([^\s{}\\]+)\}\s*$/.exec(source.slice(start))?.[1];
  return id && source[start - 1] !== "\\" && cutIdMark(children) ? id : undefined;
}

/** Of the attributes above a captioned block, the id names the figure and the rest stay its own. */
function settle(figure: Figure): void {
  if (!hasCaption(figure)) return;
  const last = figure.children.at(-1) as Parent;
  const [paragraph] = last.children;
  if (paragraph?.type !== "paragraph") return;
  last.children = paragraph.children;
  const [block] = figure.children;
  const { id, ...others } = figure.properties ?? {};
  const isFenced = block.position?.start.offset !== figure.position?.start.offset;
  const own = { ...isFenced && others, ...id !== undefined && { id }, ...paragraph.properties };
  // With two ids, both can be linked to.
  const blocks = { ...others, ...id !== undefined && id !== own.id && { id } };
  if (!isFenced && Object.keys(blocks).length) {
    block.properties = { ...block.properties, ...blocks };
  }
  if (Object.keys(own).length) figure.properties = own;
  else delete figure.properties;
}
