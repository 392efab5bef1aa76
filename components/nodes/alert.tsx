/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { joinClasses } from "../props.ts";

/** An alert. It has GitHub's classes, so styles written for GitHub fit. */
export function Alert({ node, children, ...rest }: NodeProps<"alert">): JSX.Element {
  const classes = joinClasses(`markdown-alert markdown-alert-${node.kind}`, rest.class);
  return (
    <div role="note" {...rest} class={classes}>
      {h("p", { class: "markdown-alert-title" }, node.label)}
      {["\n", children]}
    </div>
  );
}
