/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { joinClasses } from "../props.ts";

/** TeX within a paragraph, between the delimiters that MathJax looks for. */
export function InlineMath({ node, children, ...rest }: NodeProps<"inlineMath">): JSX.Element {
  const classes = joinClasses(node.display ? "math display" : "math inline", rest.class);
  const tex = node.display ? `\\[${node.value}\\]` : `\\(${node.value}\\)`;
  return <span {...rest} class={classes}>{node.data?.hChildren ? children : tex}</span>;
}

/** A block of TeX. */
export function BlockMath({ node, children, ...rest }: NodeProps<"math">): JSX.Element {
  const content = node.data?.hChildren ? children : `\\[${node.value}\\]`;
  return <div {...rest} class={joinClasses("math display", rest.class)}>{content}</div>;
}
