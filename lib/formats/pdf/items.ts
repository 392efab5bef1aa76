/** What handlers give: runs of text, which a block then sets into strips for pages to stack. */
import type { Scope } from "../walker.ts";
import type { Direction } from "./bidi.ts";
import type { Fonts, Shaped } from "./fonts.ts";
import type { Look, Styles } from "./styles.ts";

/** A bitmap or a drawing. Its own size is in pixels, and the area that it is drawn in, in points. */
export interface Picture {
  width: number;
  height: number;
  draw(x: number, y: number, width: number, height: number): void;
}

export interface Formula {
  tex: string;
  display: boolean;
}

/** Something within a line. */
export type Run =
  | { kind: "text"; text: string; look: Look }
  | { kind: "break" }
  | { kind: "anchor"; id: string }
  /** `depth` is how much of its height hangs below the baseline. */
  | { kind: "image"; image: Picture; width: number; height: number; depth?: number; look: Look };

/** Something to draw. `x` counts from the page's edge, and `y` from the top of its strip. */
export type Mark =
  | Shaped & { kind: "text"; x: number; y: number; look: Look }
  | Area & { kind: "fill"; color: string }
  | Area & { kind: "image"; image: Picture }
  | Area & { kind: "link"; url: string }
  | { kind: "anchor"; id: string }
  | { kind: "bookmark"; title: string; depth: number };

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A band across the page that is never split, such as one line. */
export interface Strip {
  kind: "strip";
  height: number;
  /** From back to front. */
  marks: Mark[];
  /** Where its text stands, if it has any. */
  baseline?: number;
  /** Space between blocks, which is dropped at a page's edge. */
  isSpace?: boolean;
  /** Stays on the page of the next strip, if they fit on one. */
  keep?: boolean;
  /** Drawn above it if it starts a page. */
  header?: Strip[];
  /** What it draws once the page of the anchor `id` is known. */
  pageOf?: { id: string; marks(page: number): Mark[] };
}

export type Item = Run | Strip;

export interface State {
  fonts: Fonts;
  styles: Styles;
  openImage(url: string): Picture | undefined;
  /** The parts of a formula, none wider than `room`, or nothing if it cannot be typeset. */
  typeset(
    formula: Formula,
    look: Look,
    room: number,
  ): Extract<Run, { kind: "image" }>[] | undefined;
  /** The height that a page has for text. */
  pageHeight: number;
  left: number;
  width: number;
  look: Look;
  /** The side that blocks start from. The default is the left. */
  direction?: Direction;
  isInList?: boolean;
  /** In code or a formula, which runs from left to right whatever words it has. */
  isSource?: boolean;
  /** How many bulleted lists are around. */
  level: number;
  /** In a table, the columns that are being set. */
  band?: { index: number; width: number }[];
}

export type PdfScope = Scope<State, Item[]>;

export function strip(height: number, marks: Mark[] = []): Strip {
  return { kind: "strip", height, marks };
}

export function space(height = 0): Strip {
  return { ...strip(height), isSpace: true };
}

export function fill(x: number, y: number, width: number, height: number, color: string): Mark {
  return { kind: "fill", x, y, width, height, color };
}

export function kept(strip: Strip): Strip {
  return { ...strip, keep: true };
}
