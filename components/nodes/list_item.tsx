/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { cloneElement, isValidElement, type JSX, toChildArray } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { joinClasses, toChildren } from "../props.ts";

/** An item of a list, with a checkbox if it is a task. */
export function ListItem({ node, children, ...rest }: NodeProps<"listItem">): JSX.Element {
  if (typeof node.checked !== "boolean") return <li {...rest}>{children}</li>;
  const state = { checked: node.checked, "aria-label": node.label };
  const box = <input type="checkbox" disabled {...state} />;
  const [first, ...others] = toChildArray(children);
  const opening = node.children[0];
  // In a loose list the box goes inside the first paragraph, to stay on the line of its text.
  const start = opening?.type === "paragraph" && !opening.tight && isValidElement(first)
    ? cloneElement(first, {}, toChildren([box, " ", first.props.children]))
    : [box, " ", first];
  return <li {...rest} class={joinClasses("task-list-item", rest.class)}>{start}{others}</li>;
}
