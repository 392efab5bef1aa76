import type { JSX } from "preact";
import type { NodeProps } from "../lib/options/component_types.ts";
import type { JsxElement } from "../lib/options/npm_types.ts";
import type { BuiltInType } from "../lib/tree/nodes.ts";
import { Alert } from "./nodes/alert.tsx";
import { Blockquote } from "./nodes/blockquote.tsx";
import { Break } from "./nodes/break.tsx";
import { Code } from "./nodes/code.tsx";
import { DefList, DefListDescription, DefListTerm } from "./nodes/definition_list.tsx";
import { Delete } from "./nodes/delete.tsx";
import { Comment, Element } from "./nodes/element.ts";
import { Emphasis } from "./nodes/emphasis.tsx";
import {
  FootnoteBacklink,
  FootnoteDefinition,
  FootnoteList,
  FootnoteReference,
} from "./nodes/footnotes.tsx";
import { Fraction } from "./nodes/fraction.tsx";
import { Heading, HeadingAnchor } from "./nodes/heading.tsx";
import { Image } from "./nodes/image.tsx";
import { InlineCode } from "./nodes/inline_code.tsx";
import { Link } from "./nodes/link.tsx";
import { List } from "./nodes/list.tsx";
import { ListItem } from "./nodes/list_item.tsx";
import { BlockMath, InlineMath } from "./nodes/math.tsx";
import { Paragraph } from "./nodes/paragraph.tsx";
import { Root } from "./nodes/root.tsx";
import { Strong } from "./nodes/strong.tsx";
import { Subscript, Superscript } from "./nodes/super_subscript.tsx";
import { Table, TableCell, TableRow } from "./nodes/table.tsx";
import { Text } from "./nodes/text.tsx";
import { ThematicBreak } from "./nodes/thematic_break.tsx";
import { TitleBlock } from "./nodes/title_block.tsx";

/**
 * The event handlers, so that a wrapper's `onClick={(event) => …}` has its type.
 * @internal
 */
export type EventHandlers = {
  [Name in keyof JSX.IntrinsicElements["div"] as Name & `on${string}`]?:
    JSX.IntrinsicElements["div"][Name];
};

/**
 * The default component of each node type, for an override to wrap.
 *
 * ```tsx
 * import { defaultComponents, renderHtml } from "@typecase/typecase";
 *
 * renderHtml("![A cup](cup.png)", {
 *   components: { image: (props) => <defaultComponents.image {...props} loading="lazy" /> },
 * });
 * ```
 */
export const defaultComponents: {
  readonly [Type in BuiltInType]: (props: NodeProps<Type> & EventHandlers) => JsxElement | null;
} = Object.freeze({
  // None may use hooks: the walker calls them as plain functions, which saves a vnode each.
  alert: Alert,
  blockquote: Blockquote,
  break: Break,
  code: Code,
  comment: Comment,
  defList: DefList,
  defListDescription: DefListDescription,
  defListTerm: DefListTerm,
  delete: Delete,
  element: Element,
  emphasis: Emphasis,
  footnoteBacklink: FootnoteBacklink,
  footnoteDefinition: FootnoteDefinition,
  footnoteList: FootnoteList,
  footnoteReference: FootnoteReference,
  fraction: Fraction,
  heading: Heading,
  headingAnchor: HeadingAnchor,
  html: Text,
  image: Image,
  inlineCode: InlineCode,
  inlineMath: InlineMath,
  link: Link,
  list: List,
  listItem: ListItem,
  math: BlockMath,
  paragraph: Paragraph,
  root: Root,
  strong: Strong,
  subscript: Subscript,
  superscript: Superscript,
  table: Table,
  tableCell: TableCell,
  tableRow: TableRow,
  text: Text,
  thematicBreak: ThematicBreak,
  titleBlock: TitleBlock,
});
