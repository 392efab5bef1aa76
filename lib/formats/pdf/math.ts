/** The handlers of math. A formula that is not typeset keeps its source. */
import type { InlineMath, Node, NodeMap, Root } from "../../tree/nodes.ts";
import { rewrite, text, walk } from "../../tree/walk.ts";
import type { HandlerTable } from "../walker.ts";
import { block } from "./boxes.ts";
import { verbatim } from "./code.ts";
import { literal, styled } from "./inlines.ts";
import type { Formula, Item, PdfScope, State } from "./items.ts";
import { setLines } from "./lines.ts";

const BRACKETED = /\\\((.{1,2000}?)\\\)|\\\[(.{1,2000}?)\\\]/s;
const TYPED: Record<string, string> = { "‘": "'", "’": "'", "–": "--", "…": "..." };

/** Reads `\\(…\\)`, which is how a site hands `\(…\)` through Markdown to MathJax in its pages. */
export function readEscapedMath(tree: Root): void {
  rewrite(tree, (node) => {
    if (node.type !== "text" || !BRACKETED.test(node.value)) return;
    return node.value.split(BRACKETED).flatMap((part, at): Node[] => {
      if (!part) return [];
      if (at % 3 === 0) return [text(part)];
      const value = part.replace(/[‘’–…]/g, (mark) => TYPED[mark]);
      return [{ type: "inlineMath", value, display: at % 3 === 2 }];
    });
  });
}

const endsLine = (node: Node | undefined, edge: RegExp): boolean =>
  !node || node.type === "break" || (node.type === "text" && edge.test(node.value));

/**
 * Lists the formulas, and settles which `$$…$$` of a paragraph are displayed: those with lines of
 * their own. The others stay in their sentence, as kramdown's authors mean them to.
 */
export function settleFormulas(tree: Root): Formula[] {
  const formulas: Formula[] = [];
  walk(tree, (node) => {
    if (node.type === "math" || node.type === "inlineMath") formulas.push(formulaOf(node));
    if (!("children" in node)) return;
    const { children } = node;
    children.forEach((child, at) => {
      if (child.type !== "inlineMath" || !child.display) return;
      const isAlone = endsLine(children[at - 1], /\n$/) && endsLine(children[at + 1], /^\n/);
      const display = node.type === "paragraph" &&
        (isAlone || /\\tag\b|\\begin\{(?:align|eq|gather|multline)/.test(child.value));
      children[at] = { ...child, display };
      if (!display) return;
      for (const [side, edge] of [[at - 1, /[ \n]$/], [at + 1, /^[ \n]/]] as const) {
        const next = children[side];
        if (next?.type === "text") children[side] = text(next.value.replace(edge, ""));
        if (next?.type === "break") children[side] = text("");
      }
    });
  });
  return formulas;
}

function formulaOf(node: InlineMath | NodeMap["math"]): Formula {
  return { tex: node.value, display: node.type === "math" || node.display === true };
}

/** The parts of a formula, with the spaces at which a line may end. */
function typeset(node: InlineMath | NodeMap["math"], { state }: PdfScope): Item[] | undefined {
  const { look, width, pageHeight } = state;
  const gap: Item = { kind: "text", text: " ", look };
  return state.typeset(formulaOf(node), look, width)?.flatMap((part, index): Item[] => {
    const scale = Math.min(1, pageHeight * 0.95 / part.height);
    const { width, height, depth = 0 } = part;
    const fitted = { ...part, width: width * scale, height: height * scale, depth: depth * scale };
    return index ? [gap, fitted] : [fitted];
  });
}

function displayed(node: InlineMath | NodeMap["math"], scope: PdfScope): Item[] {
  return block(scope, scope.state.styles.math, (inner) => {
    const runs = typeset(node, inner) ?? verbatim([{ text: node.value, kind: "code" }], inner);
    return runs.length ? setLines(runs, inner.state, "center") : [];
  });
}

export const MATH = {
  math: displayed,
  inlineMath(node, scope) {
    if (node.display) return displayed(node, scope);
    const inner = styled(scope, "math");
    return typeset(node, inner) ?? literal(node.value, inner);
  },
} satisfies Partial<HandlerTable<State, Item[]>>;
