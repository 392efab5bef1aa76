/**
 * Brackets are a link or a footnote only if their label is defined, which may be in any piece. A
 * label is written here as micromark has it, after a `[` for a link or a `^` for a footnote.
 *
 * @module
 */
import type {} from "micromark-extension-gfm-footnote";
import type { ParseContext } from "micromark-util-types";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";

const DEFINITION = /\[(?<=^[ >*+-]{0,9}\[)(\^?)([^[\]\n]+)\]:/gm;

/** The labels that the text seems to define. A wrong guess costs only a second reading. */
export function guessLabels(source: string): Set<string> {
  return new Set(
    Array.from(
      source.matchAll(DEFINITION),
      ([, caret, label]) => (caret || "[") + normalizeIdentifier(label),
    ),
  );
}

/** Gives the labels that the parser has found, and has it ask `isDefined` from here on. */
export function shareLabels(parser: ParseContext, isDefined: (label: string) => boolean): string[] {
  const lists = Object.entries({ "[": parser.defined, "^": parser.gfmFootnotes ??= [] });
  return lists.flatMap(([mark, list]) => {
    const { length } = list;
    // A plugin that parses a part by itself may add to the list later.
    const includes = (label: string): boolean =>
      list.indexOf(label, length) >= 0 || isDefined(mark + label);
    // Written in place, the function would keep the parser alive until a full collection.
    list.includes = includes;
    return list.map((label) => mark + label);
  });
}
