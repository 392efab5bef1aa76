/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { joinClasses } from "../props.ts";

/** A heading. */
export function Heading({ node, children, ...rest }: NodeProps<"heading">): JSX.Element {
  const Tag = `h${node.depth}` as const;
  return <Tag id={node.id} {...rest}>{children}</Tag>;
}

/** The link from a heading to itself. */
export function HeadingAnchor(
  { node, children: _, ...rest }: NodeProps<"headingAnchor">,
): JSX.Element {
  const classes = joinClasses("heading-anchor", rest.class);
  return <a href={node.url} aria-label={node.label} {...rest} class={classes}>{node.text}</a>;
}
