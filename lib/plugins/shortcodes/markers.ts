/**
 * While Markdown is parsed, a marker stands in for each tag. It is made of noncharacters, which
 * Unicode keeps for such use. Markdown reads it as a word, so it stays whole in any place.
 *
 * @module
 */
import type { Props } from "./arguments.ts";
import type { Tag } from "./scan.ts";

/** What a marker stands for: a shortcode, which has a name, or else text. */
export interface Mark extends Partial<Pick<Tag, "syntax" | "name" | "side">> {
  written: string;
  line: number;
  props?: Props;
  /** What it gives, if that is text. Only such a shortcode can stand in a URL or in code. */
  text?: string;
  /** Whether code shows it as written even so. */
  onlyInProse?: boolean;
  problem?: string;
  /** Where the problem is none, or is found by another check. */
  harmlessIn?: "code" | "url";
  /** What stands between a pair of tags, and the closing one. */
  inner?: Lines;
  closing?: string;
}

/** A text, and for each of its lines the number of the line that it came from. */
export interface Lines {
  text: string;
  lines: number[];
}

const ZERO = 0xFDD0;
export const MARKER = /\uFDDA[\uFDD0-\uFDD9]+\uFDDB/g;

/** Keeps a text from holding a marker, or one of the delimiters that Liquid is given. */
export function withoutMarkers(text: string): string {
  return text.replace(/[\uFDD0-\uFDDF]/g, "\uFFFD");
}

export class Marks {
  readonly #all = new Map<string, Mark>();

  /** Gives the marker. */
  add(mark: Mark): string {
    const digits = [...String(this.#all.size)].map((digit) => ZERO + Number(digit));
    const marker = `\uFDDA${String.fromCharCode(...digits)}\uFDDB`;
    this.#all.set(marker, mark);
    return marker;
  }

  get(marker: string): Mark {
    // A filter may have cut one marker and joined it to another.
    return this.#all.get(marker) ?? { written: "", line: 1 };
  }

  get size(): number {
    return this.#all.size;
  }
}

/** A tag in a message: on one line, and short. */
export function quote(written: string): string {
  const line = written.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59).toWellFormed()}…` : line;
}
