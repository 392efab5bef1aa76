/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A hard line break. */
export function Break({ node: _, children: __, ...rest }: NodeProps<"break">): JSX.Element {
  return <br {...rest} />;
}
