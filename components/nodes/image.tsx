/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** An image. */
export function Image({ node, children: _, ...rest }: NodeProps<"image">): JSX.Element {
  return (
    <img src={node.url} alt={node.alt ?? undefined} title={node.title ?? undefined} {...rest} />
  );
}
