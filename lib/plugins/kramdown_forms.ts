/**
 * Forms that kramdown reads and CommonMark shows as plain text. Each is respelled in the source,
 * within its own line, so that line numbers stay true. See kramdown.gettalong.org/syntax.html.
 */
import type { SyntaxPlugin } from "../syntax/unit.ts";
import type { Node, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";

/** Puts `text` in the place of `length` characters. */
type Edit = [offset: number, length: number, text: string];

/** A processing instruction's block ends on the line of its `?>` (CommonMark 4.6, kind 3). */
const [OPEN, CLOSE] = ["<?kramdown", "kramdown?>"];

const SPAN = "a|abbr|b|big|br|cite|del|em|font|i|img|ins|mark|s|small|span|strong|sub|sup|u";
const LONE_SPAN_TAG = new RegExp(`^ *</?(?:${SPAN})\\b[^<>\\n]*>(?= *\\n)`, "i");
const ASKS_FOR_MARKDOWN = /\smarkdown=["']?(?:1|block)\b/;
const TAG_ABOVE_TEXT = /^ {0,3}<.*> *\n *[^\s<]/m;
const INDENTED_TAG = /\n[ \t]*\n(?: {4}|\t)[ \t]*</;
const CONTAINER_TAG =
  /<(\/?)(?:article|aside|audio|blockquote|center|details|div|figure|form|nav|object|[dou]l|p|picture|section|table|video)\b/gi;
const EXTENSION =
  /\{::options\b[^{}\n]*\/\}|\{::(comment|nomarkdown)\b[^{}\n]*\}((?:(?!\{::)[^])*?)\{:\/\1?\}/g;
const SPACED_ADDRESS = /\]\( *([^\s()<>"'][^()<>"'\n]{0,500}?)(?: +"[^"\n]*")? *\)/g;
/** Formatters end a long tag on a line of its own, where `>` would start a quotation. */
const LATE_TAG_END = /<(?<=^[ *+-]{0,40}<)[a-z][\w-]*(?:\s[^<>]{0,2000}?)?\n *>/gim;
const RULE_ROW = /^(?=.*\|)(?=.*-)[ |:-]+$/m;

/** Liquid's tags are no Markdown, and some of its blocks hold code or values. */
const LIQUID =
  /\{%-?\s*(highlight|codeblock|capture)\b[^]*?\bend\1\s*-?%\}|\{%[^%]*%\}|\{\{[^{}]*\}\}/g;

export const kramdownForms: SyntaxPlugin = {
  expand(source, parse): string {
    if (!mayHaveKramdownForms(source)) return source;
    const text = source.replace(LIQUID, (tag) => tag.replace(/./g, "/"));
    const tree = parse(text) as Root;
    const edits = [...extensionsIn(source, tree), ...lateTagEnds(text, tree)];
    walk(tree, (node) => {
      if (!("children" in node)) return;
      let openElements = 0;
      for (const child of node.children) {
        const start = child.position?.start.offset ?? 0;
        const written = text.slice(start, child.position?.end.offset ?? 0);
        const isRaw = openElements > 0 && child.type === "code" && /^\s+</.test(written);
        if (isRaw || (child.type === "html" && node.type === "root")) {
          openElements = Math.max(0, openElements + opensIn(written));
        }
        const found = isRaw ? asHtml(written) : editsOf(child, node, written);
        for (const [offset, length, put] of found) edits.push([start + offset, length, put]);
      }
    });
    let [result, done] = ["", 0];
    for (const [offset, length, put] of edits.sort(([a], [b]) => a - b)) {
      if (offset < done) continue;
      result += source.slice(done, offset) + put;
      done = offset + length;
    }
    return result + source.slice(done);
  },
  // These two leave the rest of a text to the native parser.
  typecaseNeeded: (source) => source.includes(OPEN) || source.includes(CLOSE),
  ties: () => [],
  fromMarkdown: {
    transforms: [(tree) =>
      walk(tree as Root, (node) => {
        if ("value" in node) node.value = node.value.replaceAll(OPEN, "").replaceAll(CLOSE, "");
      })],
  },
};

/** A cheap test, which may say yes in vain. */
export function mayHaveKramdownForms(source: string): boolean {
  return [TAG_ABOVE_TEXT, INDENTED_TAG, /\{::\w/].some((form) => form.test(source)) ||
    source.search(LATE_TAG_END) >= 0 ||
    spacesInAddresses(source.replace(LIQUID, "/")).length > 0 ||
    source.split("\n\n").some((block) => fittedRule(block).length > 0);
}

function editsOf(node: Node, parent: Node, written: string): Edit[] {
  if (node.type === "html") {
    return /^(?:root|listItem)$/.test(parent.type) ? endOfHtml(written) : [];
  }
  if (/^(?:paragraph|heading|tableCell)$/.test(node.type)) {
    const start = node.position?.start.offset ?? 0;
    const addresses = spacesInAddresses(written, (offset) => isText(node, start + offset));
    return [...addresses, ...node.type === "paragraph" ? fittedRule(written) : []];
  }
  return [];
}

function isText(node: Node, offset: number): boolean {
  const { start, end } = node.position ?? {};
  if (!start || offset < start.offset! || offset >= end!.offset!) return false;
  return "children" in node ? node.children.some((it) => isText(it, offset)) : node.type === "text";
}

/** To kramdown, raw HTML ends with its element, not at a blank line, and a span starts none. */
function endOfHtml(html: string): Edit[] {
  const span = LONE_SPAN_TAG.exec(html)?.[0];
  if (span) return /\n *[^\s<]/.test(html) ? [[span.length, 0, OPEN + CLOSE]] : [];
  if (/^ *<(?:[!?]|(?:pre|script|style|textarea)\b)/i.test(html) || html.includes("?>")) return [];
  let open: string | undefined;
  let depth = 0;
  for (
    const { 0: tag, 1: slash, 2: name, index } of html.matchAll(/<(\/?)([a-z][\w-]*)[^<>]*>/gi)
  ) {
    if (depth <= 0) [open, depth] = [name, 0];
    if (name === open && !/\/>$|^<(?:br|hr|img)\b/i.test(tag)) depth += slash ? -1 : 1;
    const end = index + tag.length;
    const isOver = depth <= 0 || ASKS_FOR_MARKDOWN.test(tag);
    if (isOver && /^ *\n {0,3}[^\s<]/.test(html.slice(end, end + 100))) {
      return [[html.search(/\S/), 0, OPEN], [end, 0, CLOSE]];
    }
  }
  return [];
}

function opensIn(html: string): number {
  return [...html.matchAll(CONTAINER_TAG)].reduce((sum, [, slash]) => sum + (slash ? -1 : 1), 0);
}

/** Inside an element, an indented tag below a blank line is no code. */
function asHtml(code: string): Edit[] {
  return code.includes("?>") ? [] : [[0, code.indexOf("<"), OPEN], [code.length, 0, CLOSE]];
}

/** `{::comment}` and `{::nomarkdown}` with their ends, and `{::options /}`, which shows nothing. */
function extensionsIn(text: string, tree: Root): Edit[] {
  return [...text.matchAll(EXTENSION)].filter(({ index }) => isText(tree, index))
    .map(({ 0: whole, 1: name, 2: inside, index }) => {
      const kept = name === "nomarkdown" ? inside : whole.replace(/./g, "");
      return [index, whole.length, OPEN + kept + CLOSE];
    });
}

/** Moves the `>` up to the line before. */
function lateTagEnds(text: string, tree: Root): Edit[] {
  return [...text.matchAll(LATE_TAG_END)]
    .filter(({ 0: tag, index }) => !/\n\s*\n/.test(tag) && isText(tree, index))
    .map(({ 0: tag, index }) => {
      const at = tag.lastIndexOf("\n");
      return [index + at, tag.length - at, `>${tag.slice(at, -1)}`];
    });
}

/** `![Tea](my tea.png)`. With no dot or slash, as in `a[i](x + y)`, it is taken for no address. */
function spacesInAddresses(text: string, counts = (_offset: number): boolean => true): Edit[] {
  return [...text.matchAll(SPACED_ADDRESS)]
    .filter(({ 1: address, index }) => /\/|\.\w/.test(address) && counts(index))
    .flatMap(({ 0: whole, 1: address, index }) =>
      [...address.matchAll(/ /g)]
        .map((space): Edit => [index + whole.indexOf(address, 2) + space.index, 1, "%20"])
    );
}

/** The row of dashes below a table's header may have any number of cells. */
function fittedRule(paragraph: string): Edit[] {
  const [header, rule = ""] = paragraph.split("\n", 2);
  if (!RULE_ROW.test(rule) || !header.includes("|")) return [];
  const [names, given] = [header, rule]
    .map((row) => row.trim().replace(/^\||\|$/g, "").split(/(?<!\\)\|/));
  if (names.length === given.length) return [];
  const cells = names.map((_, index) => given[index]?.includes("-") ? given[index] : "-");
  const indent = rule.search(/\S/);
  return [[header.length + 1 + indent, rule.length - indent, `|${cells.join("|")}|`]];
}
