/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { Fragment, h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { hasAttributes } from "../props.ts";

/** The document. It has an element only if it has a class or another attribute to carry. */
export function Root({ node: _, children, ...rest }: NodeProps<"root">): JSX.Element {
  return hasAttributes(rest) ? <div {...rest}>{children}</div> : h(Fragment, null, children);
}
