/** The numbers of examples, which run through the document, and `(@label)` in text. */
import type * as Mdast from "mdast";
import type { Extension as FromMarkdown } from "mdast-util-from-markdown";
import type { Extension, State, Tokenizer, TokenType } from "micromark-util-types";
import type { Node, Parent } from "../../../tree/nodes.ts";
import { text, walk } from "../../../tree/walk.ts";
import type { ExampleReference, MmarkList, MmarkListItem } from "../nodes.ts";
import { EXAMPLE, MAX_LABEL } from "./labels.ts";

const REFERENCE = "exampleReference" as TokenType;

type Examples = Map<string, { number: number; item: MmarkListItem }>;

const tokenize: Tokenizer = (effects, ok, nok) => {
  let written = "";
  const inside: State = (code) => {
    if (code === null || code <= 32 || written.length > MAX_LABEL) return nok(code);
    written += String.fromCharCode(code);
    if (written.length === 2 && written !== "(@") return nok(code);
    effects.consume(code);
    if (!written.endsWith(")")) return inside;
    effects.exit(REFERENCE);
    return EXAMPLE.exec(written)?.[1] ? ok : nok;
  };
  return (code) => {
    effects.enter(REFERENCE);
    return inside(code);
  };
};

export const exampleReferences: { micromark: Extension; fromMarkdown: FromMarkdown } = {
  micromark: { text: { ["(".charCodeAt(0)]: { name: REFERENCE, tokenize } } },
  fromMarkdown: {
    enter: {
      [REFERENCE](token) {
        const written = this.sliceSerialize(token);
        const node = { type: REFERENCE, label: written.slice(2, -1), children: [text(written)] };
        this.enter(node as unknown as Mdast.Nodes, token);
        this.exit(token);
      },
    } as FromMarkdown["enter"],
  },
};

/** Numbers the examples, and links each reference to the first example with its label. */
export function numberExamples(tree: Mdast.Root): void {
  const examples: Examples = new Map();
  let count = 0;
  walk(tree as Node, (node) => {
    if (node.type !== "list" || (node as MmarkList).example === undefined) return;
    node.start = count + 1;
    for (const item of node.children as MmarkListItem[]) {
      count++;
      if (item.example && !examples.has(item.example)) {
        examples.set(item.example, { number: count, item });
      }
    }
  });
  resolveBelow(tree as Parent, examples, false);
}

function resolveBelow(parent: Parent, examples: Examples, inLink: boolean): void {
  parent.children.forEach((node, index) => {
    if (!("children" in node)) return;
    if (node.type as string !== REFERENCE) {
      return resolveBelow(node, examples, inLink || node.type.startsWith("link"));
    }
    const { label } = node as unknown as ExampleReference;
    const example = examples.get(label);
    if (!example) return void (parent.children[index] = text(`(@${label})`));
    const id = (example.item.properties ??= {}).id ??= `example-${label}`;
    const children = [text(`(${example.number})`)];
    node.children = inLink ? children : [{ type: "link", url: `#${id}`, children }];
  });
}
