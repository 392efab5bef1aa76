/** Sets up `mdast-util-to-markdown` for our nodes and for users' handlers. */
import type * as Mdast from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { defaultHandlers, type Options, toMarkdown } from "mdast-util-to-markdown";
import stringWidth from "string-width";
import { mustBeReady } from "../../errors/promises.ts";
import { switchesOf } from "../../options/switches.ts";
import { isLoose } from "../../transforms/lists.ts";
import { holdsBlocks } from "../../tree/blocks.ts";
import type { ListItem, Node, Parent, Root } from "../../tree/nodes.ts";
import { rewrite, walk } from "../../tree/walk.ts";
import type { Handlers, Writer } from "../walker.ts";
import { asTyped } from "./as_typed.ts";
import { withAttributes } from "./attributes.ts";
import { blockHandlers, joinBlocks } from "./blocks.ts";
import { unsafeFor } from "./escape.ts";
import { inlineHandlers } from "./inlines.ts";
import { inlineNotesOf, isInlineNote } from "./meaning.ts";
import type { MarkdownFormatOptions } from "./options.ts";
import { tableHandlers } from "./tables.ts";
import { blocksIn, type Context, type Handle, type Typed } from "./types.ts";

type Table = Record<string, Handle>;

/** Writes a tree, which it changes. With `typed`, words are copied from the tree's source. */
export function writeMarkdown(tree: Root, options: MarkdownFormatOptions, typed?: Typed): string {
  const { bullet = "-", emphasis = "*" } = options;
  const gfm = gfmToMarkdown({ stringLength: stringWidth }).extensions!;
  const stock: Table = Object.assign({}, defaultHandlers, ...gfm.map((part) => part.handlers));
  rewrite(tree, (node) => node.type === "footnoteList" ? node.children : undefined);
  const context: Context = { switches: switchesOf(options), notes: inlineNotesOf(tree), stock };

  let own = {
    ...stock,
    ...blockHandlers(context),
    ...inlineHandlers(context),
    ...tableHandlers(context),
    verbatim: unknown,
  } as object as Table;
  const unknownTypes = new Set<string>();
  walk(tree as Node, (node) => {
    if (!Object.hasOwn(own, node.type)) unknownTypes.add(node.type);
    if (node.type !== "list") return;
    node.spread = isLoose(node);
    for (const item of node.children) (item as ListItem).spread = node.spread;
  });
  for (const type of unknownTypes) own[type] = unknown;
  if (typed) own = { ...own, ...asTyped(typed, own, unknownTypes, emphasis) };
  if (context.switches.attributes) own = withAttributes(own, context);

  const children = tree.children.filter((block) => !isInlineNote(block));
  return toMarkdown({ type: "root", children } as Mdast.Root, {
    bullet,
    emphasis,
    rule: "-",
    extensions: gfm.map(({ join, unsafe }) => ({ join, unsafe })),
    handlers: { ...own, ...overriding(own, options.handlers ?? {}) },
    join: [joinBlocks],
    // In text, a straight mark is one that has yet to be curled.
    unsafe: unsafeFor({
      ...context.switches,
      ...typed && { smartPunctuation: false },
    }),
  } as Options);
}

/** A plugin's node gives its children, or its text. */
const unknown: Handle = (node, _, state, info) => {
  if ("children" in node) return childrenOf(node, _, state, info);
  if (!("value" in node)) return "";
  return node.type as string === "verbatim" ? node.value : state.safe(node.value, info);
};

const childrenOf: Handle<Parent> = (node, _, state, info) => {
  if (holdsBlocks(node) || node.children.some(({ type }) => type === "paragraph")) {
    return blocksIn(node, state, info);
  }
  const exit = state.enter("phrasing");
  const value = state.containerPhrasing(node as Mdast.Paragraph, info);
  exit();
  return value;
};

function overriding(own: Table, handlers: Handlers): Table {
  const table: Table = {};
  for (const [type, handler] of Object.entries(handlers)) {
    if (!handler) continue;
    table[type] = (node, parent, state, info) => {
      const given = { ...node };
      const parentOf = (other: Node): typeof parent =>
        other.type !== type && "children" in node ? node : parent;
      const byDefault = (other: Node): string =>
        (own[other.type] ?? unknown)(other, parentOf(other), state, info);
      const writer: Writer = {
        write: (other) =>
          state.handle(settle(other, node), parentOf(other) as Mdast.Parents, state, info),
        children: (other) => childrenOf(other, parent, state, info),
        byDefault: (other) => byDefault(settle(other, node)),
      };
      return mustBeReady(handler(given as never, writer), `handlers.${type}`);
    };
    // Without this, a handler would be called twice for each node.
    table[type].peek = own[type]?.peek ?? own[type];
  }
  return table;
}

/** A copy that a handler has changed loses its position, or it would be copied from the source. */
function settle(copy: Node, original: Node): Node {
  if (copy.position !== original.position) return copy;
  const isSame = Object.entries(copy).every(([key, value]) =>
    value === original[key as keyof Node]
  );
  return isSame ? original : { ...copy, position: undefined };
}
