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
import { FIGURES } from "./figures.ts";
import { peopleOf } from "./front.ts";
import { INLINES } from "./inlines.ts";
import { lines } from "./markup.ts";
import { listSources, membersOf } from "./references.ts";
import type { Fields, State, XmlScope } from "./state.ts";

/** The options of `toRfcXml`. */
export interface RfcXmlOptions extends FormatOptions, Pick<IncludeOptions, "include"> {
  /** Writes the text alone, without `<rfc>`, the title block and the references. */
  fragment?: boolean;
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
  checkFormatOptions(options, { fragment: true, include: true });
  const tree = prepare(input, readingOptions(options));
  const fields = fieldsOf(tree);
  const people = peopleOf(fields);
  const lists = listSources(bibliographiesOf(tree));
  const cited = lists.flatMap(({ sources }) => sources)
    .flatMap((source) => [source.name, ...membersOf(source)]);
  const fragment = options.fragment ?? false;
  const state: State = { parent: "section", fragment, people, ...nameAnchors(tree, cited) };
  const root = (node: Root, scope: XmlScope): string => writeDocument(node, fields, lists, scope);
  const handlers = { ...BLOCKS, ...FIGURES, ...INLINES, root } as HandlerTable<State>;
  const join = (parts: string[], areBlocks: boolean): string =>
    areBlocks ? lines(parts) : parts.join("");
  const xml = writeTree(tree, { handlers, join }, state, options.handlers);
  return xml && `${xml}\n`;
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
