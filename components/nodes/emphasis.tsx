/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** Stressed text. */
export function Emphasis({ node: _, children, ...rest }: NodeProps<"emphasis">): JSX.Element {
  return <em {...rest}>{children}</em>;
}
