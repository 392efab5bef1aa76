/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A link. */
export function Link({ node, children, ...rest }: NodeProps<"link">): JSX.Element {
  return <a href={node.url} title={node.title ?? undefined} {...rest}>{children}</a>;
}
