/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A quotation. */
export function Blockquote({ node: _, children, ...rest }: NodeProps<"blockquote">): JSX.Element {
  return <blockquote {...rest}>{children}</blockquote>;
}
