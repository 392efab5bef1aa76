/** The handlers for what stands within a line. */
import { decodePercents } from "../../text/percents.ts";
import type { Link, Parent } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { text } from "../../tree/walk.ts";
import type { HandlerTable } from "../walker.ts";
import { escapeCode, escapeText, imagePath, labelOf, webAddress } from "./escape.ts";
import { safeMath } from "./math.ts";
import type { LatexScope, State } from "./state.ts";

/** A command is not repeated within itself, since TeX allows only 255 open groups. */
function within(command: string, node: Parent, scope: LatexScope, call = `\\${command}`): string {
  const { commands } = scope.state;
  if (commands.includes(command)) return scope.children(node);
  const inside = scope.with({ commands: [...commands, command] }).children(node);
  return call ? `${call}{${inside}}` : inside;
}

/** A rule cannot cross a line end, so each word gets its own. */
function struck(latex: string, { state }: LatexScope): string {
  if (!state.commands.includes("strike")) return latex;
  return latex.replace(/((?:\\[^ ]|[^\\ ])+?)(?=\\allowbreak|\\? |$)/g, "\\typecasestrike{$1}")
    .replaceAll("\\typecasestrike{\\allowbreak{}", "\\allowbreak\\typecasestrike{");
}

function code(value: string, scope: LatexScope): string {
  return `\\texttt{${struck(escapeCode(value), scope)}}`;
}

function link(node: Link, scope: LatexScope): string {
  const { url } = node;
  const id = url.startsWith("#") ? decodePercents(url.slice(1)) : undefined;
  if (id && scope.state.ids.has(id)) {
    return within("link", node, scope, `\\hyperref[${labelOf(id)}]`);
  }
  const address = webAddress(url);
  const shown = node.children.length ? node : { ...node, children: [text(url)] };
  if (address) return within("link", shown, scope, `\\href{${address}}`);
  const label = scope.children(shown);
  return !url || plainText(shown) === url ? label : `${label} (${code(url, scope)})`;
}

export const INLINES = {
  // `\newline` takes no option, and the box gives it a line to end.
  break: (_, { state }) =>
    state.commands.some((name) => name.endsWith("script")) ? " " : "\\mbox{}\\newline{}",
  delete: (node, scope) => within("strike", node, scope, ""),
  emphasis: (node, scope) => within("emph", node, scope),
  footnoteReference({ number }, { state }) {
    const note = state.uncited.get(number);
    if (note) state.waiting.push(note);
    state.uncited.delete(number);
    return `\\textsuperscript{${Number(number)}}`;
  },
  fraction: ({ numerator, denominator }) =>
    `\\textsuperscript{${escapeText(numerator)}}/\\textsubscript{${escapeText(denominator)}}`,
  image({ url, alt }, scope) {
    const path = imagePath(url);
    const words = scope.write(text(alt || (url.startsWith("data:") ? "" : url)));
    if (path) return `\\typecaseimage{${path}}{${words}}`;
    const address = !scope.state.commands.includes("link") && webAddress(url);
    return address ? `\\href{${address}}{${words}}` : words;
  },
  inlineCode: ({ value }, scope) => code(value, scope),
  inlineMath({ value, display }, scope) {
    const tex = safeMath(value);
    return tex ? `\\(${display ? "\\displaystyle " : ""}${tex}\\)` : code(value, scope);
  },
  link,
  strong: (node, scope) => within("textbf", node, scope),
  subscript: (node, scope) => within("textsubscript", node, scope),
  superscript: (node, scope) => within("textsuperscript", node, scope),
  text: ({ value }, scope) => struck(escapeText(value), scope),
} satisfies Partial<HandlerTable<State>>;
