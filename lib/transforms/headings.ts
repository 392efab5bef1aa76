import type { Labels } from "../options/labels.ts";
import type { Options } from "../options/options.ts";
import { fragmentOf } from "../text/percents.ts";
import type { Heading } from "../tree/nodes.ts";

/** A heading's level moved by `offset`, within the six that HTML has. */
export function shiftDepth(depth: number, offset: number): Heading["depth"] {
  return Math.max(1, Math.min(6, depth + offset)) as Heading["depth"];
}

/** Applies `headingOffset` and `headingAnchors` to a heading that has its id. */
export function settleHeading(heading: Heading, options: Options, labels: Labels): void {
  const { headingOffset = 0, headingAnchors } = options;
  if (!Number.isInteger(headingOffset)) {
    throw new TypeError(
      `headingOffset must be a whole number, but received ${JSON.stringify(headingOffset)}`,
    );
  }
  heading.depth = shiftDepth(heading.depth, headingOffset);
  if (!headingAnchors || !heading.id) return;
  heading.children.push({
    type: "headingAnchor",
    url: fragmentOf(heading.id),
    text: headingAnchors === true ? "#" : headingAnchors,
    label: labels.headingAnchor,
  });
}
