import type { MmarkNodeMap } from "../../plugins/mmark/nodes.ts";
import type { HandlerTable, Scope } from "../walker.ts";
import type { Fields } from "./fields.ts";

/** Tells the author of something that had to change. */
export type Report = (message: string) => void;

export interface State {
  /** The element that is being filled, which decides what may be written. */
  parent: string;
  /** The `<name>` that the table below is to start with. */
  caption?: string;
  /** Whether the nearest list is tight. */
  tight?: boolean;
  /** Whether an ordered list is around, whose counter `%p` stands for. */
  isInOrdered?: boolean;
  /** A fragment may point at what it does not hold, and keeps attributes that the grammar lacks. */
  fragment: boolean;
  /** The anchor of each id that an element will carry. */
  anchors: ReadonlyMap<string, string>;
  /** The anchor of each source in the references, by its name in lower case. */
  sources: ReadonlyMap<string, string>;
  /** The anchors of the elements that xml2rfc has a number for. */
  counted: ReadonlySet<string>;
  /** The sources whose sections xml2rfc can link to, by name in lower case. */
  sectioned: ReadonlySet<string>;
  report: Report;
  /** The title block's authors and contacts, by full name in lower case. */
  people: ReadonlyMap<string, Fields>;
}

export type XmlScope = Scope<State>;

/** Handlers for the core's node types and for Mmark's. */
export type XmlHandlers =
  & Partial<HandlerTable<State>>
  & { [Type in keyof MmarkNodeMap]?: (node: MmarkNodeMap[Type], scope: XmlScope) => string };
