/** Markdown as text for a terminal. */
import { mergeOptions } from "../../options/options.ts";
import type { Input } from "../../transforms/finished.ts";
import {
  checkFormatOptions,
  type Format,
  type FormatOptions,
  prepare,
  writeTree,
} from "../walker.ts";
import { BLOCKS } from "./blocks.ts";
import { code } from "./code.ts";
import { escapesOf, type Styles } from "./color.ts";
import { oneLine } from "./controls.ts";
import { INLINES } from "./inlines.ts";
import { join, type Layout, layoutOf } from "./layout.ts";
import { hang, widest } from "./wrap.ts";

/** The settings of `toText`. */
export interface TextOptions extends FormatOptions {
  /** The columns to wrap to. The default, 0, is `columns`; a negative width is that much less. */
  width?: number;
  /** The terminal's width. The default is 79. */
  columns?: number;
  /** ANSI colours: `true`, or your own styles on top of the default ones. Off by default. */
  color?: boolean | Styles;
  /** Goes before a heading. The default is `"--[ "`. */
  headingPrefix?: string;
  /** Goes after a heading. The default is `" ]--"`. */
  headingSuffix?: string;
  /** Goes before the first line of the output. The default is `indent`. */
  firstIndent?: string;
  /** Goes before each later line. */
  indent?: string;
}

const TEXT: Format<Layout> = { handlers: { ...BLOCKS, ...INLINES, code }, join };

/** Writes Markdown as wrapped text, with no control character but its own colours. */
export function toText(input: Input, options: TextOptions = {}): string {
  checkFormatOptions(options, {
    width: true,
    columns: true,
    color: true,
    headingPrefix: true,
    headingSuffix: true,
    firstIndent: true,
    indent: true,
  });
  const { headingPrefix = "--[ ", headingSuffix = " ]--", indent = "" } = options;
  const margins = [options.firstIndent ?? indent, indent].map(oneLine);
  const layout = layoutOf(Math.max(1, widthOf(options) - widest(margins)), {
    escapes: escapesOf(options.color),
    headingMarks: [oneLine(headingPrefix), oneLine(headingSuffix)],
  });
  const tree = prepare(input, mergeOptions({ extensions: { summaryLines: true } }, options));
  const body = writeTree(tree, TEXT, layout, options.handlers);
  return body && `${hang(body, margins[0], margins[1])}\n`;
}

function widthOf({ width = 0, columns = 79 }: TextOptions): number {
  for (const [name, value] of Object.entries({ width, columns })) {
    if (!Number.isInteger(value)) {
      throw new TypeError(`${name} must be a whole number, but is ${value}`);
    }
  }
  return width > 0 ? width : columns + width;
}
