/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";

/** A list of terms and their definitions. */
export function DefList({ node: _, children, ...rest }: NodeProps<"defList">): JSX.Element {
  return <dl {...rest}>{children}</dl>;
}

/** A term. */
export function DefListTerm({ node: _, children, ...rest }: NodeProps<"defListTerm">): JSX.Element {
  return <dt {...rest}>{children}</dt>;
}

/** A definition. */
export function DefListDescription(
  { node: _, children, ...rest }: NodeProps<"defListDescription">,
): JSX.Element {
  return <dd {...rest}>{children}</dd>;
}
