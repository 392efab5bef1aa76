/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** Important text. */
export function Strong({ node: _, children, ...rest }: NodeProps<"strong">): JSX.Element {
  return <strong {...rest}>{children}</strong>;
}
