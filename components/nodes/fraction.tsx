/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import { Fragment, h, type JSX } from "preact";
import type { NodeProps } from "../../lib/options/component_types.ts";
import { hasAttributes } from "../props.ts";

const FRACTION_SLASH = "\u2044";

/** A fraction. It has an element only if it has a class or another attribute to carry. */
export function Fraction({ node, children: _, ...rest }: NodeProps<"fraction">): JSX.Element {
  const parts = [h("sup", null, node.numerator), FRACTION_SLASH, h("sub", null, node.denominator)];
  return hasAttributes(rest) ? <span {...rest}>{parts}</span> : h(Fragment, null, parts);
}
