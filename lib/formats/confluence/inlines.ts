import { decodePercents } from "../../text/percents.ts";
import type { Image, Link, Parent } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { text } from "../../tree/walk.ts";
import { GAP, markLines, oneLine, spelledOut } from "../line_markup.ts";
import type { HandlerTable, Scope } from "../walker.ts";
import { anchorName, escapeAttribute, escapeText, escapeUrl } from "./escape.ts";

export interface State {
  /** The effects that are open. One that came again would close itself. */
  effects: string;
  /** The macros that are open, of which the same is true. */
  macros: readonly string[];
  /** What starts an item of the innermost list, such as `#*`. */
  bullets: string;
  inLink: boolean;
}

/** Any other target names a page, a space, an attachment or a user. */
const EXTERNAL = /^(?:(?:https?|ftps?):\/\/|mailto:)/i;

/** A picture on the web, or the name of an attachment to this page. */
const EMBEDDABLE = /^https?:\/\/|^\w[^:]*$/i;

function effect(mark: string): (node: Parent, scope: Scope<State>) => string {
  return (node, scope) => {
    const { effects } = scope.state;
    if (effects.includes(mark)) return scope.children(node);
    return markLines(scope.with({ effects: effects + mark }).children(node), mark);
  };
}

/** Markup is still read between the braces. */
function monospace({ value }: { value: string }, { state }: Scope<State>): string {
  return markLines(escapeText(value, state.inLink), "{{", "}}");
}

function targetOf(url: string): string | undefined {
  if (/^#./.test(url)) return `#${anchorName(decodePercents(url.slice(1)))}`;
  return EXTERNAL.test(url) ? escapeUrl(url) : undefined;
}

function link(node: Link, scope: Scope<State>): string {
  const target = targetOf(node.url);
  if (!target || scope.state.inLink) return scope.children({ ...node, children: spelledOut(node) });
  const isBare = plainText(node) === target && EXTERNAL.test(target);
  const label = isBare ? "" : oneLine(scope.with({ inLink: true }).children(node)).trim();
  return label ? `[${label}|${target}]` : `[${target}]`;
}

function image({ url, alt }: Image, scope: Scope<State>): string {
  // The bar before an image's attributes would end the label of a link.
  if (scope.state.inLink && alt) return scope.write(text(alt));
  if (!EMBEDDABLE.test(url)) return link({ type: "link", url, children: [text(alt ?? "")] }, scope);
  return `!${escapeUrl(url)}${alt ? `|alt="${escapeAttribute(alt)}"` : ""}!`;
}

export const INLINES = {
  break: () => "\n",
  delete: effect("-"),
  emphasis: effect("_"),
  footnoteReference: ({ number, url }, scope) =>
    scope.write({
      type: "superscript",
      children: [{ type: "link", url, children: [text(`${number}`)] }],
    }),
  fraction: ({ value }, scope) => scope.write(text(value)),
  image,
  inlineCode: monospace,
  inlineMath: monospace,
  link,
  strong: effect("*"),
  subscript: effect("~"),
  superscript: effect("^"),
  text: ({ value }, { state }) => escapeText(value, state.inLink),
} satisfies Partial<HandlerTable<State>>;

const OPENING = /^[-*_^~]/;
const CLOSING = /(?<!\\)[-*_^~]$/;

/** Ends and starts of parts that must not touch. A line end stands for the seam. */
const BAD_SEAM =
  /[\p{L}\p{N}}]\n\{\{|\}\}\n[\p{L}\p{N}]|[:;]\n[()PpDd/]|\?\n\?|\([a-z/]*\n[a-z/]*\)|\b(?:h\d?|bq?)\n[\dq]?\./u;

/** An effect that touches a word needs its marks in braces: `un{*}believ{*}able`. */
export function joinInlines(parts: string[]): string {
  return parts.filter(Boolean).map((part, index, all) => {
    const before = all[index - 1]?.slice(-8) ?? "";
    const touches = /[^\s(]$/.test(before) || /^[^\s.,;:)]/.test(all[index + 1] ?? "");
    const lines = touches ? part.split("\n").map(inBraces).join("\n") : part;
    return BAD_SEAM.test(`${before}\n${lines.slice(0, 8)}`) ? GAP + lines : lines;
  }).join("");
}

function inBraces(line: string): string {
  return line.replace(
    /\S(?:.*\S)?/,
    (words) => words.replace(CLOSING, "{$&}").replace(OPENING, "{$&}"),
  );
}
