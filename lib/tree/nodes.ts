/**
 * The nodes of a finished tree: mdast's own, plus the facts that the transforms work out, so that
 * no component has to look at a node's parent or siblings.
 *
 * @module
 */
import type * as Hast from "hast";
import type * as Mdast from "mdast";

/** HTML attributes, by their HTML names. */
export type Properties = Record<string, string>;

/** What a plugin may put in a node's `data` to steer its HTML, as in remark. */
export interface NodeData {
  /** The tag to use instead of the default one. */
  hName?: string;
  /** Attributes to add, by their HTML or hast names. */
  hProperties?: Record<string, unknown>;
  /** Content to show instead of the node's own. */
  hChildren?: Hast.ElementContent[];
}

/**
 * The fields that every node has.
 * @internal
 */
export interface Leaf<Type extends string> {
  /** The kind of node, and its key in `components` and `classes`. */
  type: Type;
  /** Where the node stands in the source. */
  position?: Mdast.Node["position"];
  /** Notes from plugins. */
  data?: NodeData;
  /** Attributes of the node's main element. Its component gets them as props. */
  properties?: Properties;
  /** Set by a plugin on a node of its own type that stands on lines of its own. */
  block?: boolean;
}

/**
 * A node that holds text.
 * @internal
 */
export interface Literal<Type extends string> extends Leaf<Type> {
  /** The text. */
  value: string;
}

/**
 * A node that holds other nodes.
 * @internal
 */
export interface Branch<Type extends string> extends Leaf<Type> {
  /** The nodes inside. Raw HTML can put an element in any of them. */
  children: Node[];
}

/** A finished tree, such as a post's. `parse` gives mdast's own `Root`, which is not finished. */
export interface Root extends Branch<"root"> {
  /**
   * The Markdown, kept only if it has raw HTML, whose overrides may ask for their source.
   * @internal
   */
  source?: string;
}

/**
 * A paragraph.
 * @internal
 */
export interface Paragraph extends Branch<"paragraph"> {
  /** In a tight list, where it gets no `<p>` and no component. */
  tight?: boolean;
  /**
   * The first of a task, which shares its line with the checkbox.
   * @internal
   */
  startsTask?: boolean;
}

/**
 * A heading.
 * @internal
 */
export interface Heading extends Branch<"heading"> {
  /** The level. */
  depth: 1 | 2 | 3 | 4 | 5 | 6;
  /** The id, unique in the document. */
  id?: string;
  /** Written as a tag. */
  raw?: boolean;
}

/**
 * A list.
 * @internal
 */
export interface List extends Branch<"list"> {
  /** Numbered, not bulleted. */
  ordered?: boolean | null;
  /** The first number. */
  start?: number | null;
  /** Loose: the items' paragraphs get a `<p>`. */
  spread?: boolean | null;
}

/**
 * An item of a list.
 * @internal
 */
export interface ListItem extends Branch<"listItem"> {
  /** Whether a task is done; `null` for an item that is no task. */
  checked?: boolean | null;
  /** The words that name a task's state. */
  label?: string;
  /** Has blank lines between its blocks. */
  spread?: boolean | null;
}

/**
 * A block of code.
 * @internal
 */
export interface Code extends Literal<"code"> {
  /** The first word after the fence. */
  lang?: string | null;
  /** The rest of the fence's line. */
  meta?: string | null;
  /** With `streaming`, whether the closing fence is yet to come. */
  open?: boolean;
  /** The attributes of the inner `<code>`, if a rehype plugin has changed them or its content. */
  codeProperties?: Properties;
}

/**
 * A link, however it was written: inline, by reference, bare, or as a raw `<a href>`.
 * @internal
 */
export interface Link extends Branch<"link"> {
  /** Where it leads. */
  url: string;
  /** The tooltip. */
  title?: string | null;
  /** Written as a tag. */
  raw?: boolean;
}

/**
 * An image, however it was written.
 * @internal
 */
export interface Image extends Leaf<"image"> {
  /** The picture's address. */
  url: string;
  /** The text that stands in for it. */
  alt?: string | null;
  /** The tooltip. */
  title?: string | null;
  /** Alone in its block, so that an override may return a `<figure>`. */
  standalone?: boolean;
  /** Written as a tag. */
  raw?: boolean;
}

/**
 * A table.
 * @internal
 */
export interface Table extends Branch<"table"> {
  /** Each column's alignment. */
  align?: Mdast.AlignType[] | null;
}

/**
 * A row of a table.
 * @internal
 */
export interface TableRow extends Branch<"tableRow"> {
  /** The part of the table that it belongs to. */
  section: "head" | "body" | "foot";
}

/**
 * A cell of a table.
 * @internal
 */
export interface TableCell extends Branch<"tableCell"> {
  /** Its column's alignment. */
  align: Mdast.AlignType;
  /** Whether it is a header cell. */
  header: boolean;
}

/** What the mark of a footnote and the link back to that mark have in common. */
export interface FootnoteLink<Type extends string> extends Leaf<Type> {
  /** The note's number, by first use. */
  number: number;
  /** Which use of the note this is, from 1. */
  use: number;
  /** The address of the other end. */
  url: string;
}

/**
 * The mark of a footnote in the text.
 * @internal
 */
export interface FootnoteReference extends FootnoteLink<"footnoteReference"> {
  /** The note's name, normalized. */
  identifier: string;
  /** The note's name as written. */
  label?: string | null;
  /** Written as `^[…]`. */
  inline?: boolean;
}

/**
 * The link from a footnote back to its mark.
 * @internal
 */
export interface FootnoteBacklink extends FootnoteLink<"footnoteBacklink"> {
  /** What is shown. */
  text: string;
  /** What a screen reader says. */
  label: string;
}

/**
 * The text of a footnote.
 * @internal
 */
export interface FootnoteDefinition extends Branch<"footnoteDefinition"> {
  /** The note's name, normalized. */
  identifier: string;
  /** The note's number, by first use. */
  number: number;
  /** Written as `^[…]`. */
  inline?: boolean;
}

/**
 * The footnotes, at the end of the document.
 * @internal
 */
export interface FootnoteList extends Branch<"footnoteList"> {
  /** What a screen reader calls the list. */
  label: string;
}

/**
 * A quotation that starts with `[!NOTE]` or the like.
 * @internal
 */
export interface Alert extends Branch<"alert"> {
  /** Which of GitHub's five it is. */
  kind: "note" | "tip" | "important" | "warning" | "caution";
  /** Its title. */
  label: string;
}

/**
 * The definition of a term.
 * @internal
 */
export interface Definition extends Branch<"defListDescription"> {
  /** Loose: its paragraphs get a `<p>`. */
  spread?: boolean;
}

/**
 * A fraction. Its `value` is the text as typed.
 * @internal
 */
export interface Fraction extends Literal<"fraction"> {
  /** The digits above the line. */
  numerator: string;
  /** The digits below it. */
  denominator: string;
}

/**
 * TeX within a paragraph.
 * @internal
 */
export interface InlineMath extends Literal<"inlineMath"> {
  /** Written between `$$`, and so set on a line of its own. */
  display?: boolean;
}

/**
 * The link from a heading to itself.
 * @internal
 */
export interface HeadingAnchor extends Leaf<"headingAnchor"> {
  /** The heading's address. */
  url: string;
  /** What is shown. */
  text: string;
  /** What a screen reader says. */
  label: string;
}

/**
 * Pandoc's `%` lines.
 * @internal
 */
export interface TitleBlock extends Leaf<"titleBlock"> {
  /** The title. */
  title?: string;
  /** The authors' names. */
  authors: string[];
  /** The date, as written. */
  date?: string;
}

/**
 * A tag of raw HTML, with what it encloses.
 * @internal
 */
export interface Element extends Branch<"element"> {
  /** The tag's name. */
  tagName: string;
  /** What was written between its tags. Only for a tag named in `elements`. */
  sourceText?: string;
  /**
   * Named in `elements`, and no tag of HTML's own.
   * @internal
   */
  component?: boolean;
  /**
   * Came through `html: "trust"`.
   * @internal
   */
  trusted?: boolean;
}

/**
 * An HTML comment.
 * @internal
 */
export interface Comment extends Literal<"comment"> {
  /**
   * Came through `html: "trust"`, and so is written out.
   * @internal
   */
  trusted?: boolean;
}

/**
 * The node types that have a default component.
 * @internal
 */
export interface BuiltInNodes {
  /** `> [!NOTE]` */
  alert: Alert;
  /** `> …` */
  blockquote: Branch<"blockquote">;
  /** A hard line break. */
  break: Leaf<"break">;
  /** A fenced or indented block. */
  code: Code;
  /** `<!-- … -->` */
  comment: Comment;
  /** A definition list. */
  defList: Branch<"defList">;
  /** `: …` */
  defListDescription: Definition;
  /** The term above a `: …` */
  defListTerm: Branch<"defListTerm">;
  /** `~~…~~` */
  delete: Branch<"delete">;
  /** A raw tag. */
  element: Element;
  /** `*…*` */
  emphasis: Branch<"emphasis">;
  /** The way back from a footnote. */
  footnoteBacklink: FootnoteBacklink;
  /** `[^name]: …` */
  footnoteDefinition: FootnoteDefinition;
  /** All footnotes. */
  footnoteList: FootnoteList;
  /** `[^name]` */
  footnoteReference: FootnoteReference;
  /** `4/5` */
  fraction: Fraction;
  /** `# …` */
  heading: Heading;
  /** A heading's link to itself. */
  headingAnchor: HeadingAnchor;
  /** Raw HTML under `html: "escape"`. */
  html: Literal<"html">;
  /** `![…](…)` */
  image: Image;
  /** Text between backticks. */
  inlineCode: Literal<"inlineCode">;
  /** `$…$` */
  inlineMath: InlineMath;
  /** `[…](…)` */
  link: Link;
  /** A bulleted or numbered list. */
  list: List;
  /** `- …` */
  listItem: ListItem;
  /** A block between `$$`. */
  math: Literal<"math">;
  /** A paragraph. */
  paragraph: Paragraph;
  /** The document. */
  root: Root;
  /** `**…**` */
  strong: Branch<"strong">;
  /** `~…~` */
  subscript: Branch<"subscript">;
  /** `^…^` */
  superscript: Branch<"superscript">;
  /** A table. */
  table: Table;
  /** A cell. */
  tableCell: TableCell;
  /** A row. */
  tableRow: TableRow;
  /** Plain text. */
  text: Literal<"text">;
  /** `---` */
  thematicBreak: Leaf<"thematicBreak">;
  /** `% …` */
  titleBlock: TitleBlock;
}

/**
 * Each node type that has a component: `NodeMap["heading"]` is the type of a heading. A plugin's
 * types can be added by declaration merging.
 */
export interface NodeMap extends BuiltInNodes {}

/** The name of a node type. */
export type NodeType = keyof NodeMap;

/**
 * The keys of the tables that have an entry for each node type. Merging adds none.
 * @internal
 */
export type BuiltInType = keyof BuiltInNodes;

/**
 * The fields that walks look for on a node of any type.
 * @internal
 */
export interface CommonFields {
  /** The nodes inside. */
  children: Node[];
  /** Its text. */
  value: string;
  /** Its address. */
  url: string;
}

/**
 * A merged type as a member of the tree. Whatever it declares, it has the fields of every node, and
 * the common ones mean what they do elsewhere.
 * @internal
 */
export type Merged<Type extends NodeType> = Type extends BuiltInType ? never
  :
    & Leaf<Type>
    & Omit<NodeMap[Type], keyof Leaf<Type> | keyof CommonFields>
    & { [Field in keyof CommonFields & keyof NodeMap[Type]]: CommonFields[Field] };

/** Any node of a finished tree. */
export type Node = BuiltInNodes[BuiltInType] | Merged<NodeType>;

/**
 * Any node that has children.
 * @internal
 */
export type Parent = Extract<Node, { children: Node[] }>;
