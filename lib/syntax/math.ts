import type * as Mdast from "mdast";
import type { CompileContext } from "mdast-util-from-markdown";
import type { Token } from "micromark-util-types";
import type { InlineMath, NodeMap } from "../tree/nodes.ts";
import { blockMath } from "./math/block.ts";
import { inlineMath } from "./math/inline.ts";
import { BLOCK, DOLLAR, INLINE } from "./math/tokens.ts";
import type { Syntax } from "./unit.ts";

/** TeX between dollars, as the nodes that remark-math makes. */
export function math(): Syntax {
  return {
    needed: (source) => source.includes("$"),
    inertInCode: true,
    micromark: {
      flow: { [DOLLAR]: blockMath },
      text: { [DOLLAR]: inlineMath },
    },
    fromMarkdown: {
      enter: { [BLOCK]: enter, [INLINE]: enter },
      exit: { [BLOCK]: exit, [INLINE]: exit },
    },
  };
}

function enter(this: CompileContext, token: Token): undefined {
  let written = this.sliceSerialize(token).trimEnd();
  // GFM: a pipe in a cell is escaped, "including inside other inline spans".
  if ("inTable" in this.data && this.data.inTable) {
    written = written.replace(/\\([\\|])/g, (escape, mark) => mark === "|" ? mark : escape);
  }
  const display = written.startsWith("$$");
  const value = display ? trim(written.slice(2, -2)) : written.slice(1, -1);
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
