import { isTrusted, type Options } from "../options/options.ts";
import { switchesOf } from "../options/switches.ts";
import { nameOfHeading } from "../syntax/auto_heading_ids.ts";
import { isComponent } from "../tree/custom_elements.ts";
import type { Node } from "../tree/nodes.ts";
import type { Inventory } from "./inventory.ts";

/**
 * Gives headings and footnotes their ids, and makes every id unique. The ids that an author chose
 * come first, so an automatic one never takes their place. Trusted tags and components keep theirs
 * even if they repeat. `scope` goes into the ids of the footnotes.
 */
export function settleIds(all: Inventory, options: Options, scope = ""): void {
  const claim = createClaims();
  const assign = (node: Node, wanted: string): string => {
    const id = claim(wanted);
    node.properties = { ...node.properties, id };
    return id;
  };

  for (const { node } of all("withId")) {
    const { id } = node.properties!;
    const trusted = isTrusted(options) && (node.type === "element" || "raw" in node);
    if (trusted || isComponent(node)) claim(id);
    else assign(node, id);
  }
  for (const { node } of all("heading")) {
    if (options.untrusted) delete node.id;
    else if (node.properties?.id) node.id = node.properties.id;
    else if (node.id) node.id = assign(node, node.id);
  }
  // Raw headings come after Markdown's, whose ids thus do not depend on the `html` option.
  const unnamed = all("heading").filter(({ node }) => node.raw && !node.id);
  const rule = unnamed.length > 0 && !options.untrusted && switchesOf(options).autoHeadingIds;
  for (const { node } of rule ? unnamed : []) {
    const name = nameOfHeading(node, rule);
    if (name) node.id = assign(node, name);
  }

  const notes = new Map<number, string>();
  for (const { node } of all("footnoteDefinition")) {
    notes.set(node.number, assign(node, `fn-${scope}${node.number}`));
  }
  const markName = ({ number, use }: { number: number; use: number }): string =>
    `fnref-${scope}${number}${use === 1 ? "" : `-${use}`}`;
  const marks = new Map<string, string>();
  for (const { node } of all("footnoteReference")) {
    marks.set(markName(node), assign(node, markName(node)));
    node.url = `#${notes.get(node.number)}`;
  }
  for (const { node } of all("footnoteBacklink")) node.url = `#${marks.get(markName(node)) ?? ""}`;
}

/** Hands out each name once. A name that is taken gains `-1`, `-2`, …, as on GitHub. */
export function createClaims(): (wanted: string) => string {
  const lastSuffix = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (lastSuffix.has(name)) {
      const suffix = lastSuffix.get(wanted)! + 1;
      lastSuffix.set(wanted, suffix);
      name = `${wanted}-${suffix}`;
    }
    lastSuffix.set(name, 0);
    return name;
  };
}
