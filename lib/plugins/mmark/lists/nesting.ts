/**
 * In Mmark a list is nested as soon as its marker stands right of the marker above. CommonMark wants
 * it as far right as the item's text.
 */
import { list } from "micromark-core-commonmark";
import type { Construct, ContainerState, Extension, State, Tokenizer } from "micromark-util-types";
import { endsLine } from "../../../syntax/line_end.ts";

type ItemState = ContainerState & { markerIndent?: number };

/** The markers that may break into a paragraph (CommonMark 5.2), but for a thematic break's. */
const SUBLIST = /^( +)(?!([*-])(?:\s*\2){2,}\s*$)(?:[*+-]|1[.)]|[aAiI][.)]\s)\s+\S/;
const LOOK_AHEAD = 40;

/** A list construct that nests by Mmark's rule. */
export function nesting(items: Construct): Construct {
  const continuation: Tokenizer = function (effects, ok, nok) {
    const state: ItemState = this.containerState!;
    const onLine = (line: string): void => {
      const indent = SUBLIST.exec(line)?.[1].length ?? 0;
      // From here on, the item holds whatever is indented as far as its sublist.
      if (indent > state.markerIndent!) state.size = Math.min(state.size!, indent);
    };
    const resume = noting(items.continuation!.tokenize).call(this, effects, ok, nok);
    return effects.check(reading(onLine), resume, resume);
  };
  return { ...items, tokenize: noting(items.tokenize), continuation: { tokenize: continuation } };
}

/** Keeps the indent of the marker, whenever `tokenize` has read one. */
function noting(tokenize: Tokenizer): Tokenizer {
  return function (effects, ok, nok) {
    const state: ItemState = this.containerState!;
    const before = this.events.length;
    const note: State = (code) => {
      const prefix = this.events.slice(before).find(([, { type }]) => type === "listItemPrefix");
      if (prefix) state.markerIndent = state.size! - this.sliceSerialize(prefix[1], true).length;
      return ok(code);
    };
    return tokenize.call(this, effects, note, nok);
  };
}

/** Reads the start of what is left of the line. */
function reading(onLine: (line: string) => void): Construct {
  const tokenize: Tokenizer = (effects, ok) => {
    let line = "";
    const next: State = (code) => {
      if (endsLine(code) || line.length === LOOK_AHEAD) {
        onLine(line);
        return ok(code);
      }
      if (!line) effects.enter("data");
      // A tab and the columns that it fills have negative codes.
      line += code! < 0 ? " " : String.fromCharCode(code!);
      effects.consume(code);
      return next;
    };
    return next;
  };
  return { partial: true, tokenize };
}

const plainList = nesting(list);

export const plainLists: Extension = {
  document: Object.fromEntries([..."*+-0123456789"].map((mark) => [mark.charCodeAt(0), plainList])),
};
