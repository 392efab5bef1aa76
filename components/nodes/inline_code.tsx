/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** Code within a line. */
export function InlineCode({ node: _, children, ...rest }: NodeProps<"inlineCode">): JSX.Element {
  return <code {...rest}>{children}</code>;
}
