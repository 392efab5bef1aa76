import type { Node } from "../../../tree/nodes.ts";
import type { Props } from "../arguments.ts";

/** A shortcode in a parsed tree. Each render makes an element of it, or draws it. */
export interface Shortcode {
  type: "shortcode";
  name: string;
  props: Props;
  children: Node[];
  /** What stands between its tags. Missing if it has only one. */
  sourceText?: string;
  /** Whether its children are the text that a built-in shortcode has given. */
  isText: boolean;
  block: boolean;
  /** Of the text as it was written. */
  line: number;
  position?: Node["position"];
}

export function asShortcode(node: Node): Shortcode | undefined {
  return (node.type as string) === "shortcode" ? node as unknown as Shortcode : undefined;
}
