/**
 * Parses the start of a text alone, with the definitions from further down that its links need.
 *
 * @module
 */
import type * as Mdast from "mdast";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { checkSize } from "../limits/check_source.ts";
import type { Options } from "../options/options.ts";
import { grammarOf } from "./grammar.ts";
import { parseText } from "./parse.ts";
import { tiesIn } from "./pieces/ties.ts";

/** The first letter of what seems to be a paragraph. */
const PARAGRAPH = /\n\n[A-Za-z\u00C0-\u1FFF\u3040-\uD7FF]/g;
const LABEL = /\[((?:\\[^]|[^\\[\]]){1,999})\](:?)/g;
/** A footnote's number and id depend on the whole text. */
const FOOTNOTE = /\[\^|\^\[/;

/** Definitions of one line each. */
const DEFINITIONS = /^(?:\[[^[\]\n]+\]:[ \t]*\S+(?:[ \t]+".*")?[ \t]*\n)*$/;
/** The blocks that go on past a blank line, and in which nothing is a definition. */
const VERBATIM =
  /^ {0,3}(?:(`{3,}|~{3,})[^]*?(?:\n {0,3}\1|$(?![^]))|<!--[^]*?(?:-->|$(?![^]))|<(pre|script|style|textarea)\b[^]*?(?:<\/\2>|$(?![^])))/gim;

/**
 * The blocks above the first paragraph that starts past `least` characters, as parsing the whole
 * `source` would give them. A stub of that paragraph follows them, and then only definitions. Where
 * in doubt, it gives nothing. No plugin may bring syntax, and line ends must be `\n`.
 */
export function parseStart(
  source: string,
  least: number,
  options: Options,
): Mdast.Root | undefined {
  const grammar = grammarOf(options);
  checkSize(source, grammar.limits.size);
  PARAGRAPH.lastIndex = least;
  if (!PARAGRAPH.test(source)) return;
  const cut = PARAGRAPH.lastIndex - 1;
  const start = source.slice(0, cut + 1);
  const isTied = tiesIn(source, grammar);
  if (FOOTNOTE.test(start) || isTied(cut)) return;
  const definitions = definitionsBelow(source, start, isTied);
  if (!definitions) return;

  const tree = parseText([start, ...definitions].join("\n\n"), options);
  const stub = tree.children.findLastIndex(({ type }) => type !== "definition");
  // The paragraph may be a term that a definition list goes on with.
  const isSound = tree.children[stub].position?.start.offset === cut &&
    tree.children[stub - 1]?.type as string !== "defList";
  return isSound ? tree : undefined;
}

/** The first definition of each label that `start` has, unless one of them may be mere text. */
function definitionsBelow(
  source: string,
  start: string,
  isTied: (line: number) => boolean,
): string[] | undefined {
  const wanted = new Set(Array.from(start.matchAll(LABEL), ([, label]) => keyOf(label)));
  const definitions: string[] = [];
  if (!wanted.size || !source.includes("]:", start.length)) return definitions;
  for (const { 1: label, 2: colon, index } of source.matchAll(LABEL)) {
    if (index < start.length || !colon || !wanted.delete(keyOf(label))) continue;
    const above = source.slice(source.lastIndexOf("\n\n", index) + 2, index);
    if (!DEFINITIONS.test(above) || isTied(index) || isVerbatim(source, index)) return;
    // Its address and its title may each have a line of their own.
    definitions.push(/^.*(?:\n(?!\[).+)*/.exec(source.slice(index))![0]);
  }
  return definitions;
}

/** A label may run over two lines of a quotation. */
function keyOf(label: string): string {
  return normalizeIdentifier(label.replaceAll(">", " "));
}

function isVerbatim(source: string, at: number): boolean {
  for (const { 0: block, index } of source.matchAll(VERBATIM)) {
    if (index + block.length > at) return index < at;
  }
  return false;
}
