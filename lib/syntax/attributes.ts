import type { Paragraph } from "mdast";
import type { State, Tokenizer, TokenType } from "micromark-util-types";
import type { Node } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { attach, type AttributeLines } from "./attributes/attach.ts";
import { readAttributes } from "./attributes/read.ts";
import { endsLine } from "./line_end.ts";
import { type Syntax, tiesOf } from "./unit.ts";

const LINE = "attributeLine" as TokenType;

/**
 * `{#id .class key="value"}` on the line above a block. The tokenizer cannot see into a container
 * below, so it makes each such line a paragraph, which stays if no block turns out to follow.
 */
export function attributes(): Syntax {
  const lines: AttributeLines = new WeakMap();
  return {
    needed: (source) => source.includes("{"),
    ties: (source) => tiesOf(/\}[ \t]*\n./g, source).map(([, to]) => [to - 1, to]),
    micromark: { flow: { ["{".charCodeAt(0)]: { name: LINE, tokenize } } },
    fromMarkdown: {
      enter: {
        attributeLine(token) {
          const paragraph: Paragraph = { type: "paragraph", children: [] };
          lines.set(paragraph, readAttributes(this.sliceSerialize(token))!);
          this.enter(paragraph, token);
        },
      },
      exit: {
        attributeLine(token) {
          this.exit(token);
        },
      },
    },
    refine(tree, source) {
      walk(tree as Node, (node) => {
        if (node.type === "paragraph" || node.type === "table") return "skip";
        if ("children" in node) node.children = attach(node.children, lines, source);
      });
    },
  };
}

const tokenize: Tokenizer = function (effects, ok, nok) {
  const inside: State = (code) => {
    if (!endsLine(code)) {
      effects.consume(code);
      return inside;
    }
    effects.exit("chunkText");
    return readAttributes(this.sliceSerialize(effects.exit(LINE))) ? ok(code) : nok(code);
  };
  return (code) => {
    if (this.interrupt) return nok(code);
    effects.enter(LINE);
    effects.enter("chunkText", { contentType: "text" });
    return inside(code);
  };
};
