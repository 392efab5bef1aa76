import type * as Mdast from "mdast";
import type { NodeMap, NodeType } from "../tree/nodes.ts";
import type { ComponentChildren, ComponentType } from "./npm_types.ts";

/**
 * mdast's own type for a node, so that a node can go to any function that takes mdast.
 * @internal
 */
export type AsMdast<Type> = Type extends Mdast.Nodes["type"] ? Extract<Mdast.Nodes, { type: Type }>
  : unknown;

/** What a node's component gets. Default components pass the other props to their main element. */
export interface NodeProps<Type extends NodeType> {
  /** The node, with its finished facts. */
  node: NodeMap[Type] & AsMdast<Type>;
  /** The node's content, rendered. */
  children?: ComponentChildren;
  /** The node's own classes, and its type's from `classes`. */
  class?: string;
  /** The node's id. */
  id?: string;
  /** Any other attribute. */
  [attribute: string]: unknown;
}

/** Components by node type. Each sees the `node` of its key. */
export type Components = { [Type in NodeType]?: ComponentType<NodeProps<Type>> };

/**
 * A plugin's components, which may also be for node types that it brings.
 * @internal
 */
// deno-lint-ignore no-explicit-any
export type PluginComponents = Components & Record<string, ComponentType<any> | undefined>;

/**
 * The letters that do not lead towards `children`.
 * @internal
 */
// deno-fmt-ignore
export type Letter =
  | "a" | "b" | "d" | "e" | "f" | "g" | "j" | "k" | "l" | "m" | "n" | "o"
  | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/**
 * Nearly any name but `children`, which is no string. A type cannot say that more simply.
 * @internal
 */
export type AttributeName = `${Letter | "h" | "i" | `c${Letter | "i"}` | `ch${Letter}`}${string}`;

/**
 * What the component of a raw tag gets: the tag's attributes as strings, and these. There is no
 * `node`, so the component may be a Fresh island.
 */
export interface ElementProps {
  /** The tag's content, rendered. */
  children?: ComponentChildren;
  /**
   * What was written between the tags. It is not enumerable, so spreading the props onto an element
   * leaves it out, and so does an island's boundary.
   */
  sourceText: string;
  /** An attribute of the tag. */
  [attribute: AttributeName]: string | undefined;
  /** An attribute with an unusual name. */
  [other: string]: unknown;
}

/** Components by tag name. Each declares the attributes that it reads. */
// deno-lint-ignore no-explicit-any
export type Elements = Record<string, ComponentType<any> | undefined>;
