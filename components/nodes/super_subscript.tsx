/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** Raised text. */
export function Superscript({ node: _, children, ...rest }: NodeProps<"superscript">): JSX.Element {
  return <sup {...rest}>{children}</sup>;
}

/** Lowered text. */
export function Subscript({ node: _, children, ...rest }: NodeProps<"subscript">): JSX.Element {
  return <sub {...rest}>{children}</sub>;
}
