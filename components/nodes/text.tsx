/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { Fragment, h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { hasAttributes } from "../props.ts";

/** Plain text. It has an element only if it has a class or another attribute to carry. */
export function Text({ node, children, ...rest }: NodeProps<"text" | "html">): JSX.Element {
  const content = children ?? node.value;
  return hasAttributes(rest) ? <span {...rest}>{content}</span> : h(Fragment, null, content);
}
