import type * as Mdast from "mdast";
import type { CompileContext } from "mdast-util-from-markdown";
import type { Token } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import type { InlineMath, NodeMap, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { blockMath, blocksIn } from "./math/block.ts";
import { bracketMath } from "./math/brackets.ts";
import { inlineMath } from "./math/inline.ts";
import { BACKSLASH, BLOCK, DOLLAR, INLINE } from "./math/tokens.ts";
import type { Syntax } from "./unit.ts";

/** TeX between dollars, and in brackets or fences if asked, as the nodes that remark-math makes. */
export function math({ math }: Extensions = {}): Syntax {
  const { brackets, fences } = typeof math === "object" ? math : {} as Record<string, never>;
  return {
    needed: (source) =>
      source.includes("$") ||
      Boolean(brackets && /\\[([]/.test(source) || fences && /[`~]\s*math/.test(source)),
    inertIn: ["code", "html"],
    ties: blocksIn,
    micromark: {
      flow: { [DOLLAR]: blockMath, ...brackets && { [BACKSLASH]: blockMath } },
      text: { [DOLLAR]: inlineMath, ...brackets && { [BACKSLASH]: bracketMath } },
    },
    fromMarkdown: {
      enter: { [BLOCK]: enter, [INLINE]: enter },
      exit: { [BLOCK]: exit, [INLINE]: exit },
    },
    refine: fences ? readFences : undefined,
  };
}

function readFences(tree: Root): void {
  walk(tree, (node) => {
    if (node.type !== "code" || node.lang !== "math") return;
    delete node.lang;
    delete node.meta;
    Object.assign(node, { type: "math" });
  });
}

function enter(this: CompileContext, token: Token): undefined {
  let written = this.sliceSerialize(token).trimEnd();
  // GFM: a pipe in a cell is escaped, "including inside other inline spans".
  if ("inTable" in this.data && this.data.inTable) {
    written = written.replace(/\\([\\|])/g, (escape, mark) => mark === "|" ? mark : escape);
  }
  const display = /^(?:\$\$|\\\[)/.test(written);
  const value = display || written[0] !== "$" ? trim(written.slice(2, -2)) : written.slice(1, -1);
  const node: InlineMath | NodeMap["math"] = token.type === BLOCK
    ? { type: "math", value }
    : { type: "inlineMath", value, ...display && { display } };
  this.enter(node as unknown as Mdast.Nodes, token);
}

function exit(this: CompileContext, token: Token): undefined {
  this.exit(token);
}

/** Keeps the space of a final `\ `, which is a command. */
function trim(tex: string): string {
  const trimmed = tex.trim();
  return trimmed.endsWith("\\") && !trimmed.endsWith("\\\\") ? `${trimmed} ` : trimmed;
}
