/** The handlers for blocks, other than tables. */
import type { Heading, List, ListItem, Parent, TitleBlock } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { ordinalOf } from "../ordinals.ts";
import type { HandlerTable } from "../walker.ts";
import { escapeCode, escapeText, labelOf } from "./escape.ts";
import { safeMath } from "./math.ts";
import { type LatexScope, type State, waitingNotes } from "./state.ts";

/** LaTeX nests lists of one kind four deep. Deeper ones go on at the same margin. */
const MOST_DEPTH = 4;

const SECTIONS = ["section", "subsection", "subsubsection", "paragraph", "subparagraph"];

function nested(name: string, scope: LatexScope, write: (inner: LatexScope) => string): string {
  const { depth } = scope.state;
  const inside = write(scope.with({ depth: depth + 1 }));
  return depth < MOST_DEPTH ? `\\begin{${name}}\n${inside}\n\\end{${name}}` : inside;
}

/** The blocks after an `\item`, which must start with a line for the marker to stand on. */
function itemBody(node: Parent, scope: LatexScope): string {
  const lead = node.children[0]?.type === "paragraph" ? "\\leavevmode " : "\\mbox{}\\par\n";
  return lead + scope.children(node);
}

function quote(node: Parent, scope: LatexScope, title = ""): string {
  return nested("quote", scope, (inner) => title + itemBody(node, inner));
}

function list(node: List, scope: LatexScope): string {
  // The markers are written out because LaTeX's inner lists count in letters, and fail after z.
  const markerAt = (index: number): string | undefined =>
    node.ordered ? `${ordinalOf(node, index)}.` : undefined;
  return nested(
    node.ordered ? "enumerate" : "itemize",
    scope,
    (inner) =>
      node.children.map((item, index) => inner.with({ marker: markerAt(index) }).write(item))
        .join("\n"),
  );
}

function listItem(node: ListItem, scope: LatexScope): string {
  const box = node.checked ? "\\(\\boxtimes\\)" : node.checked === false && "\\(\\square\\)";
  const marker = [scope.state.marker, box].filter(Boolean).join(" ");
  if (scope.state.depth > MOST_DEPTH) {
    return `\\par ${marker || "\\textbullet"}~${scope.children(node)}`;
  }
  const item = marker ? `\\item[${marker}]` : "\\item";
  return `${item}${itemBody(node, scope)}`;
}

function heading(node: Heading, scope: LatexScope): string {
  const title = scope.children(node);
  const label = node.id ? `\\label{${labelOf(node.id)}}` : "";
  if (scope.state.depth > 0 || scope.state.inNote) {
    return `\\phantomsection\\textbf{${title}}${label}${waitingNotes(scope)}`;
  }
  // The contents and the bookmarks get plain text, since few commands survive the move there.
  const plain = escapeText(plainText(node).slice(0, 500));
  const short = plain === title ? "" : `[{${plain}}]`;
  // From `\paragraph` down, a heading waits for text to share its line with.
  const end = node.depth > 3 ? "\\mbox{}" : "";
  const command = SECTIONS[node.depth - 1] ?? SECTIONS.at(-1);
  return `\\${command}${short}{${title}}${label}${end}${waitingNotes(scope)}`;
}

/** Escaped text, not `verbatim`: it has no end marker to forge, wraps, and works in a footnote. */
function code({ value }: { value: string }): string {
  const lines = value.split(/\r\n?|\n/).map((line) => {
    const spaced = line.replace(/([^\t]*)\t/gy, (_, run) => run + " ".repeat(4 - run.length % 4));
    return `\\mbox{}${escapeCode(spaced)}\\par\n`;
  });
  return `\\begin{flushleft}\\ttfamily\\small\\parskip=0pt\n${lines.join("")}\\end{flushleft}`;
}

/** Not `\maketitle`, which works only once and would take over the title of a fragment's host. */
function titleBlock({ title, authors, date }: TitleBlock): string {
  const lines = [["LARGE", title], ["large", authors.join(", ")], ["large", date]]
    .filter(([, words]) => words)
    .map(([size, words]) => `{\\${size} ${escapeText(words!)}\\par}\\medskip\n`);
  return lines.length ? `\\begin{center}\n${lines.join("")}\\end{center}` : "";
}

export const BLOCKS = {
  alert: (node, scope) => quote(node, scope, `\\textbf{${escapeText(node.label)}}\\par\n`),
  blockquote: (node, scope) => quote(node, scope),
  code,
  defList: (node, scope) => scope.children(node),
  defListDescription: (node, scope) => quote(node, scope),
  defListTerm: (node, scope) => `\\noindent\\textbf{${scope.children(node)}}${waitingNotes(scope)}`,
  footnoteDefinition: (node, scope) =>
    `\\footnotetext[${Number(node.number)}]{${scope.children(node)}}`,
  // What is left are notes whose marks, or the blocks around them, had a handler of the user's.
  footnoteList(_, scope) {
    const { uncited, waiting } = scope.state;
    for (const note of uncited.values()) waiting.push(note);
    uncited.clear();
    return waitingNotes(scope);
  },
  heading,
  list,
  listItem,
  math(node) {
    const tex = safeMath(node.value);
    return tex ? `\\[ ${tex} \\]` : code(node);
  },
  paragraph: (node, scope) =>
    node.children.map((child) => scope.write(child) + waitingNotes(scope)).join(""),
  root: (node, scope) => scope.children(node),
  thematicBreak: () => "\\begin{center}\\rule{.5\\linewidth}{.4pt}\\end{center}",
  titleBlock,
} satisfies Partial<HandlerTable<State>>;
