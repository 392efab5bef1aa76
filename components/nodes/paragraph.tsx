/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A paragraph. */
export function Paragraph({ node: _, children, ...rest }: NodeProps<"paragraph">): JSX.Element {
  return <p {...rest}>{children}</p>;
}
