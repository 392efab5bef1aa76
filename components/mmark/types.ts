import type { ComponentChildren, ComponentType } from "../../lib/options/npm_types.ts";
import type { MmarkNodeMap } from "../../lib/plugins/mmark/nodes.ts";

/** What the component of one of Mmark's nodes gets. */
export interface MmarkNodeProps<Type extends keyof MmarkNodeMap> {
  /** The node. */
  node: MmarkNodeMap[Type];
  /** The node's content, rendered. */
  children?: ComponentChildren;
  /** The node's classes. */
  class?: string;
  /** The node's id. */
  id?: string;
  /** Any other attribute. */
  [attribute: string]: unknown;
}

/** Components for Mmark's node types. Each sees the `node` of its key. */
export type MmarkComponents = {
  [Type in keyof MmarkNodeMap]?: ComponentType<MmarkNodeProps<Type>>;
};
