import type * as Mdast from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { Extension } from "micromark-util-types";
import { mustBeReady } from "../errors/promises.ts";
import { checkSize, checkSource } from "../limits/check_source.ts";
import { checkDepth } from "../limits/depth.ts";
import { checkOptions, OPTIONS } from "../options/check.ts";
import { limitsOf } from "../options/limits.ts";
import type { MdastRoot } from "../options/npm_types.ts";
import type { Options } from "../options/options.ts";
import { switchesOf } from "../options/switches.ts";
import type { Root } from "../tree/nodes.ts";
import { find } from "../tree/walk.ts";
import { unitsOf } from "./extensions.ts";
import { withSource } from "./look_ahead.ts";
import { parserOf, parseWith } from "./other_parser.ts";
import { setextHeadings } from "./setext_headings.ts";
import { suppliedReferences } from "./supplied_references.ts";
import type { Syntax } from "./unit.ts";
import { unquotedSlashes } from "./unquoted_slashes.ts";

/** The options that were made for `renderHtml` serve to parse its text too. */
const PARSE_OPTIONS = { ...OPTIONS, page: true, toc: true, xhtml: true } as const;

/**
 * Reads Markdown into an mdast tree. The tree is plain JSON, and rendering never changes it.
 *
 * Only the options about syntax count here, and `resolveReference`, which decides what is a link.
 * The others, such as `allow` and `resolveUrl`, apply each time the tree is rendered, so one tree
 * can be rendered in many ways. Text that passes one of the `limits` throws a `LimitError`.
 *
 * ```ts
 * import { parse, renderHtml } from "@typecase/typecase";
 *
 * const tree = parse("Tea, <b>hot</b>.");
 * renderHtml(tree); // <p>Tea, <b>hot</b>.</p>
 * renderHtml(tree, { html: "skip" }); // <p>Tea, hot.</p>
 * ```
 */
export function parse(text: string, options: Options = {}): MdastRoot {
  checkOptions(options, PARSE_OPTIONS);
  return parseText(text, options);
}

/** `parse`, for a caller whose options are checked already, and may hold more than `Options`. */
export function parseText(text: string, options: Options): Mdast.Root {
  if (typeof text !== "string") {
    throw new TypeError(`Markdown must be a string, but received ${describe(text)}`);
  }
  const read = (source: string): Mdast.Root => parseAsItIs(source, options);
  return read((options.plugins ?? []).reduce((source, { expand }) => {
    return expand ? mustBeReady(expand(normalize(source), read), "a plugin's expand") : source;
  }, text));
}

function parseAsItIs(text: string, options: Options): Mdast.Root {
  const limits = limitsOf(options);
  checkSize(text, limits.size);
  const source = normalize(text);
  const switches = switchesOf(options);
  const units = [unquotedSlashes, ...unitsOf(switches, source)].filter((unit) =>
    unit.needed?.(source) ?? true
  );
  const { resolveReference } = options;
  const supplied = resolveReference ? [suppliedReferences(switches, resolveReference)] : [];
  // Later constructs are tried first, and other syntax in brackets must win over a reference.
  const all: Syntax[] = [...supplied, ...units, ...options.plugins ?? []];
  const extensions = [
    withSource(source),
    setextHeadings,
    ...all.flatMap((unit) => unit.micromark ?? []),
  ];
  const parser = parserOf(options);
  const harmless = checkSource(source, limits, { extensions, math: Boolean(switches.math) });
  // Costly marks that are excused as code might be no code to another parser.
  const tree = (harmless && parser && parseWith(parser, source, all, limits.depth)) ||
    parseByDefault(source, extensions, all, limits.depth);
  for (const unit of [...units, ...supplied]) unit.refine?.(tree, source);
  if (source.includes("<") && find(tree, (node) => node.type === "html")) tree.source = source;
  return tree as Mdast.Root;
}

function parseByDefault(
  source: string,
  extensions: Extension[],
  units: Syntax[],
  depth: number,
): Root {
  // The first transform, because the others recurse.
  const bounded = { transforms: [(tree: Mdast.Root) => checkDepth(tree as Root, depth)] };
  return fromMarkdown(source, {
    extensions,
    mdastExtensions: [bounded, ...units.flatMap((unit) => unit.fromMarkdown ?? [])],
  }) as Root;
}

/** One kind of line end and no byte-order mark, so that offsets in the tree index the source. */
function normalize(text: string): string {
  const bare = text.startsWith("\uFEFF") ? text.slice(1) : text;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise: await it first";
  if (value instanceof Uint8Array) return "bytes: decode them first";
  return value === null ? "null" : typeof value;
}
