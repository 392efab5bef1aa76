/** The blocks between two `!---` lines. */
import type { Plugin } from "../../../options/options.ts";
import { spanOf } from "../../../syntax/cut_lines.ts";
import type { Node, Parent } from "../../../tree/nodes.ts";
import { text, walk } from "../../../tree/walk.ts";
import type { Figure } from "../nodes.ts";
import { nodeFrom } from "./build.ts";
import { markerLine } from "./lines.ts";

const TOKEN = "mmarkFigureFence";

/** Each fence is read as a paragraph, which stays if it turns out to have no partner. */
export function figure(): Plugin {
  const fences = new WeakSet<Node>();
  return {
    micromark: { flow: { ["!".charCodeAt(0)]: markerLine(TOKEN, /!-{3,}[ \t]*(?:\n|$)/y) } },
    fromMarkdown: [
      nodeFrom(TOKEN, (line) => {
        const fence: Node = { type: "paragraph", children: [text(line.trim())] };
        fences.add(fence);
        return fence;
      }),
      {
        transforms: [(tree) =>
          walk(tree as Node, (node) => {
            if (node.type === "paragraph" || node.type === "table") return "skip";
            if ("children" in node) pairFences(node, fences);
          })],
      },
    ],
  };
}

/** A figure that stands where the blocks in `span` stood. */
export function figureOf(kind: Figure["kind"], children: Node[], span = children): Node {
  const node: Figure = { type: "figure", block: true, kind, children, ...spanOf(span) };
  return node as unknown as Node;
}

function pairFences(parent: Parent, fences: WeakSet<Node>): void {
  const blocks: Node[] = [];
  let opener: number | undefined;
  for (const block of parent.children) {
    blocks.push(block);
    if (!fences.has(block)) continue;
    if (opener === undefined) opener = blocks.length - 1;
    else {
      const fenced = blocks.splice(opener);
      blocks.push(figureOf("figure", fenced.slice(1, -1), fenced));
      opener = undefined;
    }
  }
  parent.children = blocks;
}
