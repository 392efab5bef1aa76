/** Markdown as a help file for Vim. */
import stringWidth from "string-width";
import type { Input } from "../../transforms/finished.ts";
import { titleBlockOf } from "../../tree/title.ts";
import { rewrite } from "../../tree/walk.ts";
import { oneLine } from "../text/controls.ts";
import { join, layoutOf } from "../text/layout.ts";
import { wrap } from "../text/wrap.ts";
import { checkFormatOptions, type FormatOptions, prepare, writeTree } from "../walker.ts";
import { guard, withoutLinks, withoutModeline } from "./guard.ts";
import { COLUMNS, contents, endExamples, handlersFor } from "./handlers.ts";
import { stemOf, tagsOf } from "./tags.ts";

/** The settings of `toVimdoc`. */
export interface VimdocOptions extends FormatOptions {
  /** The help file's name, with or without `.txt`. Each tag starts with it. Default: `"document"`. */
  name?: string;
}

const MODELINE = ` vim:tw=${COLUMNS}:ts=8:ft=help:norl:`;
/** Vim's default for 'modelines': how many lines it searches at each end of a file. */
const SEARCHED = 5;

/** Writes Markdown as a Vim help file, with contents and a tag for each heading. */
export function toVimdoc(input: Input, options: VimdocOptions = {}): string {
  checkFormatOptions(options, { name: true });
  const stem = stemOf(options.name ?? "document");
  const tree = prepare(input, options);
  const tags = tagsOf(tree, stem);
  // The title describes the file in its first line, unless a handler is to write it.
  const about = options.handlers?.titleBlock ? undefined : titleBlockOf(tree);
  const title = about?.title ?? "";
  if (about) rewrite(tree, (node) => node === about ? [{ ...about, title: undefined }] : undefined);
  const format = { handlers: handlersFor(tags), join };
  const body = writeTree(tree, format, layoutOf(COLUMNS - 1, { guard }), options.handlers);
  const parts = [firstLine(stem, title), contents(tags, stem), endExamples(body)];
  // Code is left as it is, except where Vim looks for a modeline.
  const lines = parts.filter(Boolean).join("\n\n").split("\n").map((line, at, all) =>
    at < SEARCHED || at >= all.length - SEARCHED ? withoutModeline(line) : line
  );
  return `${lines.join("\n")}\n\n${MODELINE}\n`;
}

function firstLine(stem: string, title: string): string {
  const tag = `*${stem}.txt*`;
  const tabs = Math.floor(stringWidth(tag) / 8) + 1;
  const lines = wrap(withoutLinks(oneLine(title)), COLUMNS - 1 - 8 * tabs).map(guard);
  return lines[0] ? `${tag}\t${lines.join(`\n${"\t".repeat(tabs)}`)}` : tag;
}
