/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A rule between sections. */
export function ThematicBreak(
  { node: _, children: __, ...rest }: NodeProps<"thematicBreak">,
): JSX.Element {
  return <hr {...rest} />;
}
