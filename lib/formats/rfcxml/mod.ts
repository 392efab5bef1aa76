import type { Problem } from "../../errors/problem.ts";
import { mergeOptions, type Options } from "../../options/options.ts";
import type { IncludeOptions } from "../../plugins/mmark/includes/mod.ts";
import type { Bibliography, MmarkNode } from "../../plugins/mmark/nodes.ts";
import { mmarkSyntax } from "../../plugins/mmark/plugin.ts";
import type { Input } from "../../transforms/finished.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { find } from "../../tree/walk.ts";
import {
  checkFormatOptions,
  type FormatOptions,
  type HandlerTable,
  prepare,
  writeTree,
} from "../walker.ts";
import { nameAnchors } from "./anchors.ts";
import { keepAttributes } from "./attributes.ts";
import { BLOCKS } from "./blocks.ts";
import { writeDocument } from "./document.ts";
import type { Fields } from "./fields.ts";
import { FIGURES } from "./figures.ts";
import { INLINES } from "./inlines.ts";
import { lines } from "./markup.ts";
import { peopleOf } from "./people.ts";
import { hasSections, listSources, membersOf } from "./references.ts";
import type { Report, State, XmlScope } from "./state.ts";

/** The options of `toRfcXml` and `toRfcXml2`. */
export interface RfcXmlOptions extends FormatOptions, Pick<IncludeOptions, "include"> {
  /** Writes the text alone, without `<rfc>`, the title block and the references. */
  fragment?: boolean;
  /** Hears of what had to change for xml2rfc to take the document. The default logs it. */
  onProblem?: (problem: Pick<Problem, "kind" | "message">) => void;
}

/**
 * Writes Mmark as RFC XML version 3 (RFC 7991). Nothing is fetched.
 *
 * ```ts
 * import { toRfcXml } from "@typecase/typecase/formats";
 *
 * toRfcXml("Hosts **MUST** wait.", { fragment: true }); // "<t>Hosts <bcp14>MUST</bcp14> wait.</t>\n"
 * ```
 */
export function toRfcXml(input: Input, options: RfcXmlOptions = {}): string {
  checkFormatOptions(options, { fragment: true, include: true, onProblem: true });
  const tree = prepare(input, readingOptions(options));
  const fields = fieldsOf(tree);
  const people = peopleOf(fields);
  const lists = listSources(bibliographiesOf(tree));
  const sources = lists.flatMap(({ sources }) => sources);
  const cited = sources.flatMap((source) => [source.name, ...membersOf(source)]);
  const settings = { fragment: options.fragment ?? false, report: reporterOf(options) };
  const state: State = {
    parent: "section",
    people,
    sectioned: new Set(sources.filter(hasSections).map(({ name }) => name.toLowerCase())),
    ...settings,
    ...nameAnchors(tree, cited, settings),
  };
  const root = (node: Root, scope: XmlScope): string => writeDocument(node, fields, lists, scope);
  const handlers = { ...BLOCKS, ...FIGURES, ...INLINES, root } as HandlerTable<State>;
  const join = (parts: string[], areBlocks: boolean): string =>
    areBlocks ? lines(parts) : parts.join("");
  const xml = writeTree(tree, { handlers, join }, state, options.handlers);
  return xml && `${xml}\n`;
}

/** Says each thing once. */
export function reporterOf({ onProblem }: RfcXmlOptions): Report {
  const said = new Set<string>();
  return (message) => {
    if (said.has(message)) return;
    said.add(message);
    if (onProblem) onProblem({ kind: "warning", message });
    else console.warn(message);
  };
}

/** The options that a document is read with: as Mmark, and with punctuation as it was typed. */
export function readingOptions(options: RfcXmlOptions): Options {
  const { plugins = [], include } = options;
  const syntax = mmarkSyntax({ include });
  // Every Mmark plugin shares one table of switches.
  const hasMmark = plugins.some(({ extensions }) => extensions === syntax.extensions);
  return {
    ...mergeOptions({ extensions: { smartPunctuation: false, smartFractions: false } }, options),
    plugins: [...hasMmark ? [] : [syntax], ...plugins, keepAttributes],
  };
}

function fieldsOf(tree: Root): Fields {
  const title = find(tree, ({ type }) => ["documentTitle", "titleBlock"].includes(type)) as
    | Node
    | MmarkNode
    | undefined;
  if (title?.type === "documentTitle") return title.fields;
  return title?.type === "titleBlock" ? { ...title, author: title.authors } : {};
}

function bibliographiesOf(tree: Root): Bibliography[] {
  return (tree.children as (Node | MmarkNode)[]).filter((node) => node.type === "bibliography");
}
