/** Fewer elements have an anchor in version 2, so some cross references need another target. */
import { type Element, elementsIn } from "../elements.ts";
import type { Report } from "../state.ts";
import { labelsOf } from "./labels.ts";

export interface Context {
  /** The elements of version 3, by anchor. */
  targets: ReadonlyMap<string, Element>;
  /** What a cross reference shows, for where it has to be plain text. */
  labels: ReadonlyMap<string, string>;
  /** For an anchor that has no element of its own any more, the one that stands for it. */
  moved: Map<string, string>;
  /** The next number in each `group` of lists. */
  counters: Map<string, number>;
  report: Report;
}

export function contextOf(root: Element, report: Report): Context {
  const targets = new Map(
    elementsIn(root).flatMap((one) => one.attributes.anchor ? [[one.attributes.anchor, one]] : []),
  );
  return { targets, labels: labelsOf(root), moved: new Map(), counters: new Map(), report };
}

/** Has `holder`, an element of version 2, answer to the anchor of `source`. */
export function adopt(holder: Element, source: Element, { moved }: Context): void {
  const { anchor } = source.attributes;
  if (anchor) moved.set(anchor, holder.attributes.anchor ??= anchor);
}

export function settleTargets(roots: Element[], { moved }: Context): void {
  const all = roots.flatMap(elementsIn);
  const paragraphs = new Set(
    all.filter(({ name }) => name === "t").map((t) => t.attributes.anchor),
  );
  const follow = (anchor: string): string => {
    const next = moved.get(anchor) ?? anchor;
    return next === anchor ? anchor : follow(next);
  };
  for (const { name, attributes } of all) {
    if (name !== "xref") continue;
    attributes.target = follow(attributes.target!);
    // A paragraph here may be an item of a list that has no numbers.
    if (attributes.format === "counter" && paragraphs.has(attributes.target)) {
      delete attributes.format;
    }
  }
}
