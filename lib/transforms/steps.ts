import { PAUSE, type Waiting } from "../errors/promises.ts";
import { warnOnce } from "../errors/warn_once.ts";
import { openBudget } from "../limits/budget.ts";
import { ENGLISH } from "../options/labels.ts";
import { limitsOf } from "../options/limits.ts";
import { type Options, overlay, type TransformFile } from "../options/options.ts";
import { parseText, sharesNoNode } from "../syntax/parse.ts";
import { hashText } from "../text/hash.ts";
import type { Root } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { affixIds } from "./affixes.ts";
import { escapeRawHtml, type RawHtmlReader, readerIn } from "./escape_html.ts";
import { type Input, markFinished, optionsOf } from "./finished.ts";
import { collectFootnotes } from "./footnotes.ts";
import { settleHeading } from "./headings.ts";
import { settleIds } from "./ids.ts";
import { markStandaloneImages } from "./images.ts";
import { copyAndList, replaceAll } from "./inventory.ts";
import { describeList, tighten } from "./lists.ts";
import { applyPlugins, type LastStepPlugin, onlyAnnotate, type RenderFile } from "./plugins.ts";
import { resolveReferences } from "./references.ts";
import type { Witness } from "./removal.ts";
import { sanitize } from "./sanitize/mod.ts";
import type { SpanReader } from "./sanitize/spans.ts";
import { describeTable } from "./tables.ts";

/** What the caller knows of the place where a document is drawn. */
export interface StepContext {
  witness?: Witness;
  /** Tells this copy of an `untrusted` text from any other on the same page. */
  instance?: string;
  /** Makes elements of raw HTML. Without it, or a plugin that has one, tags are shown as text. */
  readRawHtml?: RawHtmlReader;
  /** The short way for coloured code. The result is the same without it, and the bundle smaller. */
  readSpans?: SpanReader;
  /** What the plugins' transforms are told about the document. */
  file?: Partial<TransformFile>;
}

/** The `instance` of a result that may end up beside any other. An `idPrefix` shows a plan for it. */
export function ownInstance({ idPrefix }: Options): string {
  return idPrefix ? "" : String(Math.random());
}

/**
 * The steps that make the tree which components and formats draw. The input is left as it is, and
 * a tree that is finished already is returned.
 */
export function* finishing(input: Input, options: Options, context: StepContext): Waiting<Root> {
  if (optionsOf(input)) return input as Root;
  const { witness, instance = "" } = context;
  const isOwn = !isTree(input);
  const parsed = (isOwn ? parseText(input, options) : input) as Root;
  yield PAUSE;
  const labels = overlay(ENGLISH, options.labels);
  const limits = limitsOf(options);
  const value = isOwn ? input : undefined;
  const file: RenderFile = { data: {}, value, options, warn: logWarning, ...context.file };
  const { plugins = [] } = options;
  const shareCopy = onlyAnnotate(plugins);
  const transformed = shareCopy
    ? parsed
    : yield* applyPlugins(parsed, plugins, file, limits.depth, isOwn);
  // `parse` has held its own tree to the limit.
  const maxDepth = isOwn && transformed === parsed ? Infinity : limits.depth;
  const isFresh = isOwn && shareCopy && sharesNoNode(options);
  const { tree, all, length, nodes } = copyAndList(transformed, maxDepth, isFresh);
  if (shareCopy) yield* applyPlugins(tree, plugins, file, limits.depth, true);
  const grow = openBudget("output", limits, length);
  const work = openBudget("work", limits, 0);
  const add = openBudget("nodes", limits, 0);
  add(nodes);

  resolveReferences(all, parsed, options, grow);
  // Front matter that a plugin has read is data, not text.
  replaceAll([...all("yaml"), ...all("toml")], () => []);
  const readRawHtml = context.readRawHtml ?? readerIn(options) ?? escapeRawHtml;
  const weaveRawHtml = readRawHtml(all("html"), options, witness?.report);
  for (const { node } of all("list")) describeList(node, labels);
  for (const { node } of all("defListDescription")) if (!node.spread) tighten(node);
  for (const { node } of all("alert")) node.label = labels[node.kind];
  // A line end in a code span is a space (CommonMark 6.1), which mdast leaves to its reader.
  for (const { node } of all("inlineCode")) node.value = node.value.replaceAll("\n", " ");
  // `&#32;` in a fence's first word would make two classes of its language.
  for (const { node } of all("code")) node.lang &&= node.lang.replace(/\s[^]*/, "");
  for (const { node } of all("table")) describeTable(node, { grow, add }, witness);
  const footnotes = collectFootnotes(tree, all, options, labels, grow, witness);
  // The notes join the document afterwards, so that a tag left open cannot swallow them.
  weaveRawHtml?.(tree, footnotes, { depth: limits.depth, grow, add, work });
  if (footnotes) tree.children.push(footnotes);
  delete tree.source;

  yield PAUSE;
  const kept = sanitize(tree, options, witness, context.readSpans);
  markStandaloneImages(kept("image"));
  const scope = options.untrusted && footnotes
    ? `${hashText(instance + plainText(tree)).toString(36)}-`
    : "";
  settleIds(kept, options, scope);
  for (const { node } of kept("heading")) settleHeading(node, options, labels);
  affixIds(tree, options);
  if (footnotes && options.footnoteList === false) tree.children.pop();
  const last = plugins.find((plugin): plugin is LastStepPlugin => "lastStep" in Object(plugin));
  return markFinished(last ? yield* last.lastStep(tree, plugins, file) : tree, options);
}

function logWarning(message: string, line?: number): void {
  warnOnce(line ? `line ${line}: ${message}` : message);
}

function isTree(input: Input): input is Exclude<Input, string> {
  return typeof input === "object" && Array.isArray(input?.children);
}
