/** Markdown to LaTeX. */
import type { Input } from "../../transforms/finished.ts";
import type { FootnoteDefinition } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import {
  checkFormatOptions,
  type Format,
  type FormatOptions,
  joinWithBlankLines,
  prepare,
  writeTree,
} from "../walker.ts";
import { BLOCKS } from "./blocks.ts";
import { definitionsFor } from "./definitions.ts";
import { foldLongLines } from "./escape.ts";
import { INLINES } from "./inlines.ts";
import type { State } from "./state.ts";
import { TABLES } from "./tables.ts";

/** The options of {@linkcode toLatex}. */
export interface LatexOptions extends FormatOptions {
  /** Write a whole document, with its preamble, rather than a fragment to `\input`. */
  page?: boolean;
}

const LATEX: Format<State> = {
  handlers: { ...BLOCKS, ...INLINES, ...TABLES },
  join: joinWithBlankLines,
};

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb,array,booktabs,graphicx,longtable,parskip}
\usepackage[margin=3cm]{geometry}
\usepackage[colorlinks,allcolors=blue,hyperfootnotes=false]{hyperref}
\setcounter{secnumdepth}{0}
\setlength{\emergencystretch}{3em}`;

/**
 * Writes Markdown as LaTeX: a fragment, or a whole document for `pdflatex`.
 *
 * ```ts
 * import { toLatex } from "@typecase/typecase/formats";
 *
 * toLatex("*100%* tea"); // "\\emph{100\\%} tea\n"
 * ```
 */
export function toLatex(input: Input, options: LatexOptions = {}): string {
  checkFormatOptions(options, { page: true });
  const tree = prepare(input, options);
  const ids = new Set<string>();
  const uncited = new Map<number, FootnoteDefinition>();
  walk(tree, (node) => {
    if (node.type === "heading" && node.id) ids.add(node.id);
    if (node.type === "footnoteDefinition") uncited.set(node.number, node);
  });
  const state: State = { depth: 0, inNote: false, commands: [], ids, uncited, waiting: [] };
  const body = foldLongLines(writeTree(tree, LATEX, state, options.handlers));
  const definitions = definitionsFor(body);
  // A document with nothing on its page would give no PDF.
  const lines = options.page
    ? [PREAMBLE, ...definitions, "\\begin{document}", body || "\\null", "\\end{document}"]
    : [...definitions, body];
  return lines.filter(Boolean).map((line) => `${line}\n`).join("");
}
