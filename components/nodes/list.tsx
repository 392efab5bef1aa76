/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A bulleted or numbered list. */
export function List({ node, children, ...rest }: NodeProps<"list">): JSX.Element {
  if (!node.ordered) return <ul {...rest}>{children}</ul>;
  const start = node.start === 1 ? undefined : node.start ?? undefined;
  return <ol start={start} {...rest}>{children}</ol>;
}
