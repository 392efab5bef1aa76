/**
 * Tab stops every 8 columns, for the tabs that indent a line.
 *
 * micromark pads each tab with "virtual spaces", which count as columns but are never written out.
 * It has no setting for how many, so this unit adds to the padding before a line is tokenized. The
 * text and all offsets stay as they are.
 */
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { factorySpace } from "micromark-factory-space";
import { markdownLineEnding } from "micromark-util-character";
import type { Chunk, Construct, Extension, State } from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";
import type { LineExtension } from "./events.ts";
import type { Syntax } from "./unit.ts";

const WIDTH = 8;
const TAB = -2;
const VIRTUAL_SPACE = -1;
const LEFT_BRACKET = 91;

/** Past the indent a tab keeps its width, or `-\titem` would start a block of code. */
function widenIndents(chunks: Chunk[]): Chunk[] {
  const widened: Chunk[] = [];
  let column = 0;
  let inIndent = true;
  for (const chunk of chunks) {
    if (inIndent && chunk === VIRTUAL_SPACE) continue;
    widened.push(chunk);
    if (typeof chunk === "string") {
      inIndent &&= /^[ >]*$/.test(chunk);
      column += chunk.length;
    } else if (markdownLineEnding(chunk)) {
      inIndent = true;
      column = 0;
    } else if (inIndent && chunk === TAB) {
      while (++column % WIDTH) widened.push(VIRTUAL_SPACE);
    } else inIndent = false;
  }
  return widened;
}

const wideIndents: LineExtension = { typecaseLine: { null: [widenIndents] } };

/** As in Blackfriday and gomarkdown, one tab continues a footnote, and starts no code in it. */
function wideFootnotes(): Extension {
  const definition = gfmFootnote().document![LEFT_BRACKET] as Construct;
  const fullIndent: Construct = {
    partial: true,
    tokenize(effects, ok, nok) {
      const before = this.events.length;
      const after: State = (code) => {
        const indent = this.events[before]?.[1];
        return indent && this.sliceSerialize(indent, true).length === WIDTH ? ok(code) : nok(code);
      };
      return factorySpace(effects, after, "gfmFootnoteDefinitionIndent", WIDTH + 1);
    },
  };
  const continuation: Construct = {
    tokenize: (effects, ok, nok) =>
      effects.attempt([fullIndent, definition.continuation!], ok, nok),
  };
  return { document: { [LEFT_BRACKET]: { ...definition, continuation } } };
}

export function eightColumnTabs({ footnotes }: Extensions): Syntax {
  return {
    needed: (source) => source.includes("\t"),
    micromark: [wideIndents, ...footnotes ? [wideFootnotes()] : []],
  };
}
