/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** Struck text. */
export function Delete({ node: _, children, ...rest }: NodeProps<"delete">): JSX.Element {
  return <del {...rest}>{children}</del>;
}
