/**
 * The node types of Mmark. One that has something to show holds it as ordinary children, so a format
 * that does not know the type still keeps its text.
 *
 * @module
 */
import type { Branch, Leaf, List, ListItem } from "../../tree/nodes.ts";

/**
 * A block of Mmark's that holds other nodes.
 * @internal
 */
export interface Block<Type extends string> extends Branch<Type> {
  /** Tells the core that it stands on lines of its own. */
  block: true;
}

/**
 * The TOML between `%%%` lines. Its child is a `titleBlock` with the title, authors and date.
 * @internal
 */
export interface DocumentTitle extends Block<"documentTitle"> {
  /** The TOML as JSON, with all keys in lower case and dates in ISO 8601. */
  fields: Record<string, unknown>;
}

/**
 * `{frontmatter}`, `{mainmatter}` or `{backmatter}`: the start of that division. It is empty.
 * @internal
 */
export interface Matter extends Block<"matter"> {
  /** Which one starts. */
  division: "front" | "main" | "back";
}

/**
 * `.# Abstract`. Its child is the heading. The section's blocks follow it, as any heading's do.
 * @internal
 */
export interface SpecialHeading extends Block<"specialHeading"> {
  /** What its text makes it. Any other text is a note. */
  kind: "abstract" | "preface" | "note";
}

/**
 * A block with a caption, or the blocks between `!---` lines. A `caption` is its last child.
 * @internal
 */
export interface Figure extends Block<"figure"> {
  /** What it holds: a table, a quotation, or anything else. */
  kind: "figure" | "table" | "quote";
}

/**
 * `(#id)`. Its children are the text to show, such as the heading's.
 * @internal
 */
export interface CrossReference extends Branch<"crossReference"> {
  /** The id, as written. */
  target: string;
  /** What follows a comma, such as `use counter`. */
  suffix?: string;
}

/**
 * `(!item, subitem)`, or `(!!item)` for the main mention. It shows nothing.
 * @internal
 */
export interface IndexEntry extends Leaf<"indexEntry"> {
  /** The word in the index. */
  item: string;
  /** The word below it. */
  subitem?: string;
  /** Whether it is the main mention. */
  primary: boolean;
}

/** One source in a citation. */
export interface Cited {
  /** Such as `RFC2535`, as written after the `@` and any modifier. */
  target: string;
  /** `!` is normative, `?` or nothing informative, and `-` is listed but not shown. */
  kind: "normative" | "informative" | "suppressed";
  /** What follows a comma, such as `section 5`. */
  suffix?: string;
}

/**
 * `[@RFC2535; @!RFC1035, section 5]`. Its children are the text and links to show.
 * @internal
 */
export interface Citation extends Branch<"citation"> {
  /** The sources. */
  cited: Cited[];
}

/**
 * A raw `<reference>` or `<referencegroup>`. It is empty, since the bibliography shows it.
 * @internal
 */
export interface Reference extends Block<"reference"> {
  /** The name that citations use. */
  anchor: string;
  /** The XML as written. */
  xml: string;
}

/**
 * The cited sources of one kind. Its children are a heading and a definition list.
 * @internal
 */
export interface Bibliography extends Block<"bibliography"> {
  /** Which kind. */
  kind: "normative" | "informative";
  /** The sources, with the XML of those that the document defines. */
  entries: { anchor: string; xml?: string }[];
}

/**
 * `<<1>>` in text. Its child is the number as text.
 * @internal
 */
export interface Callout extends Branch<"callout"> {
  /** The number. */
  label: string;
}

/**
 * A word that a `*[HTML]: …` line explains.
 * @internal
 */
export interface Abbreviation extends Branch<"abbreviation"> {
  /** The explanation. */
  title: string;
}

/**
 * `(@label)` in text. Its children show the example's number.
 * @internal
 */
export interface ExampleReference extends Branch<"exampleReference"> {
  /** The example's label. */
  label: string;
}

/** A `list`, with what Mmark adds. */
export interface MmarkList extends List {
  /** Letters or Roman numerals. Rendering makes this the default of `properties.type`. */
  numbering?: "a" | "A" | "i" | "I";
  /** Set if a parenthesis follows the numbers. */
  delimiter?: ")";
  /** Set on an example list: the label of its first item, which may be empty. */
  example?: string;
}

/** A `listItem`, with what Mmark adds. */
export interface MmarkListItem extends ListItem {
  /** Set on an example: its label, which may be empty. */
  example?: string;
}

/** Each of Mmark's node types. */
export interface MmarkNodeMap {
  /** `HTML`, where `*[HTML]: …` explains it. */
  abbreviation: Abbreviation;
  /** `A> …` */
  aside: Block<"aside">;
  /** `**MUST**` and the other keywords of BCP 14. */
  bcp14: Branch<"bcp14">;
  /** The cited sources. */
  bibliography: Bibliography;
  /** `<<1>>` */
  callout: Callout;
  /** The text after `Figure:`, `Table:` or `Quote:`. */
  caption: Block<"caption">;
  /** `[@RFC2535]` */
  citation: Citation;
  /** `(#id)` */
  crossReference: CrossReference;
  /** `%%%` */
  documentTitle: DocumentTitle;
  /** `(@label)` */
  exampleReference: ExampleReference;
  /** A captioned block, or `!---`. */
  figure: Figure;
  /** The index: a heading and a list. */
  index: Block<"index">;
  /** `(!item)` */
  indexEntry: IndexEntry;
  /** `{mainmatter}` */
  matter: Matter;
  /** `-# Part`. Its child is the heading. */
  part: Block<"part">;
  /** `<reference anchor="…">` */
  reference: Reference;
  /** `.# Abstract` */
  specialHeading: SpecialHeading;
}

/** Any node of Mmark's. */
export type MmarkNode = MmarkNodeMap[keyof MmarkNodeMap];
