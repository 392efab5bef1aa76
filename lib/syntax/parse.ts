import type * as Mdast from "mdast";
import { mustBeReady } from "../errors/promises.ts";
import { checkSize } from "../limits/check_source.ts";
import { checkPlainNodes } from "../limits/plain_nodes.ts";
import { checkOptions, OPTIONS } from "../options/check.ts";
import type { MdastRoot } from "../options/npm_types.ts";
import type { Options, Plugin } from "../options/options.ts";
import type { Root } from "../tree/nodes.ts";
import { grammarOf } from "./grammar.ts";
import { parserOf, parseWith } from "./other_parser.ts";
import { parseInPieces, type ParseMemory } from "./pieces/mod.ts";
import { askOnce, rememberAnswers } from "./supplied_references.ts";
import { addsSyntax } from "./unit.ts";

export type { ParseMemory };

/** A plugin that makes the tree itself, out of the texts that it gives to `parse`. */
export interface ParsingPlugin extends Plugin {
  parseInParts(source: string, parse: (text: string) => Root, options: Options): Root;
}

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
  // The options that were made for `renderHtml` serve to parse its text too. As a constant of
  // the module, this would stay in a bundle that never calls `parse`.
  const schema = { ...OPTIONS, page: true, toc: true, xhtml: true } as const;
  checkOptions(options, schema);
  return parseText(text, options);
}

/**
 * `parse`, for a caller whose options are checked already, and may hold more than `Options`.
 *
 * With a `memory`, only what differs from the last call is parsed. A block that is unchanged and
 * has not moved is then the same object as before, so the tree must not be changed.
 */
export function parseText(text: string, options: Options, memory?: ParseMemory): Mdast.Root {
  if (typeof text !== "string") {
    throw new TypeError(`Markdown must be a string, but received ${describe(text)}`);
  }
  const read = (source: string): Mdast.Root => parseAsItIs(source, options);
  const plugins: Partial<ParsingPlugin>[] = options.plugins ?? [];
  const expanded = plugins.reduce((source, { expand }) => {
    return expand ? mustBeReady(expand(normalize(source), read), "a plugin's expand") : source;
  }, text);
  for (const { parseInParts } of plugins) {
    if (parseInParts) return parseInParts(expanded, read as never, options) as Mdast.Root;
  }
  return parseAsItIs(expanded, options, memory);
}

/** Whether a tree from `parseText` is the caller's alone. Only the user's code can keep a node. */
export function sharesNoNode({ parser, plugins = [] }: Options): boolean {
  return (!parser || "readPiece" in parser) &&
    !plugins.some((plugin) => addsSyntax(plugin) || (plugin as ParsingPlugin).parseInParts);
}

function parseAsItIs(text: string, options: Options, memory?: ParseMemory): Mdast.Root {
  const grammar = grammarOf(options, memory?.grammar);
  if (memory && memory.grammar !== grammar) Object.assign(memory, { grammar, last: undefined });
  checkSize(text, grammar.limits.size);
  const source = normalize(text);
  checkPlainNodes(source, grammar.limits.nodes, Boolean(grammar.switches.tables));
  const { resolveReference: resolve } = options;
  const ask = resolve && askOnce(resolve);
  const parser = parserOf(options);
  const tree = (parser && parseWith(parser, source, grammar, ask)) ??
    parseInPieces(source, grammar, ask, grammar.canCut ? memory : undefined, parser);
  if (ask) rememberAnswers(tree, resolve, ask);
  return tree as Mdast.Root;
}

/** One kind of line end and no byte-order mark, so that offsets in the tree index the source. */
export function normalize(text: string): string {
  const bare = text.replace(/^\uFEFF/, "");
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise: await it first";
  if (value instanceof Uint8Array) return "bytes: decode them first";
  return value === null ? "null" : typeof value;
}
