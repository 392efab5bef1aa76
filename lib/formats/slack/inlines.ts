import { schemeOf } from "../../text/urls.ts";
import type { Link, Parent } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { text } from "../../tree/walk.ts";
import { GAP, markLines, oneLine, spelledOut } from "../line_markup.ts";
import type { HandlerTable, Scope } from "../walker.ts";
import { escapeCodeSpan, escapeText, linkTo } from "./escape.ts";

export interface State {
  /** The marks that are open. One that came again would close itself. */
  marks: string;
  inLink: boolean;
  /** In a table, whose fence shows all as it is and escapes it as a whole. */
  inFence: boolean;
}

function marked(mark: string): (node: Parent, scope: Scope<State>) => string {
  return (node, scope) => {
    const { marks, inFence } = scope.state;
    if (inFence || marks.includes(mark)) return scope.children(node);
    return markLines(scope.with({ marks: marks + mark }).children(node), mark);
  };
}

function code({ value }: { value: string }, { state }: Scope<State>): string {
  return state.inFence ? oneLine(value) : markLines(escapeCodeSpan(value), "`");
}

function link(node: Link, scope: Scope<State>): string {
  const { inLink, inFence } = scope.state;
  // Only an address with a scheme goes between `<` and `>`: `@`, `#` and `!` start commands there.
  if (inLink || inFence || !schemeOf(node.url)) {
    return scope.children({ ...node, children: spelledOut(node) });
  }
  const isBare = plainText(node) === node.url;
  return linkTo(node.url, isBare ? "" : scope.with({ inLink: true }).children(node));
}

export const INLINES = {
  break: () => "\n",
  delete: marked("~"),
  emphasis: marked("_"),
  footnoteReference: ({ number }) => `[${number}]`,
  fraction: ({ value }, scope) => scope.write(text(value)),
  image: ({ url, alt }, scope) =>
    scope.state.inLink && alt
      ? scope.write(text(alt))
      : link({ type: "link", url, children: [text(alt ?? "")] }, scope),
  inlineCode: code,
  inlineMath: code,
  link,
  strong: marked("*"),
  subscript: (node, scope) => `(${scope.children(node)})`,
  superscript: (node, scope) => `^(${scope.children(node)})`,
  text: ({ value }, { state }) => state.inFence ? oneLine(value) : escapeText(value),
} satisfies Partial<HandlerTable<State>>;

/** A mark works only at the edge of a word, so it is parted from whatever would touch it. */
export function joinInlines(parts: string[]): string {
  return parts.filter(Boolean).map((part, index, all) => {
    const seam = index ? all[index - 1].at(-1) + part[0] : "";
    return /[^\s(][*_~`]|[*_~`][^\s.,;:!?)]|@\w/.test(seam) ? GAP + part : part;
  }).join("");
}
