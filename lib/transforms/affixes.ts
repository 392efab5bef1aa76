import type { Options } from "../options/options.ts";
import { decodePercents } from "../text/percents.ts";
import { isComponent } from "../tree/custom_elements.ts";
import type { Node } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { mapUrls } from "./url_attributes.ts";

/** The attributes that hold ids of other elements. */
export const ID_REFERENCES: readonly string[] = [
  "aria-controls",
  "aria-describedby",
  "aria-details",
  "aria-labelledby",
  "for",
  "headers",
];

/**
 * Adds `idPrefix` and `idSuffix` to every id, and to whatever points at one. A fragment that names
 * nothing in the document is left alone, since it may be meant for the page around it.
 */
export function affixIds(tree: Node, { idPrefix = "", idSuffix = "" }: Options): void {
  if (!idPrefix && !idSuffix) return;
  const known = new Set<string>();
  const affix = (id: string): string => idPrefix + id + idSuffix;
  walk(tree, (node) => {
    if (isComponent(node)) return;
    const isAnchor = node.type === "link" || (node.type === "element" && node.tagName === "a");
    for (const name of isAnchor ? ["id", "name"] : ["id"]) {
      if (!node.properties?.[name]) continue;
      known.add(node.properties[name]);
      node.properties[name] = affix(node.properties[name]);
    }
    if (node.type === "heading" && node.id) node.id = affix(node.id);
  });

  const follow = (url: string): string =>
    url.startsWith("#") && known.has(decodePercents(url.slice(1)))
      ? affixFragment(url, { idPrefix, idSuffix })
      : url;
  walk(tree, (node) => {
    mapUrls(node, follow);
    for (const name of ID_REFERENCES) {
      if (!node.properties?.[name]) continue;
      node.properties[name] = node.properties[name].replace(
        /\S+/g,
        (id) => known.has(id) ? affix(id) : id,
      );
    }
  });
}

/** `#id` as it must be written once the id has its affixes. */
export function affixFragment(hash: string, { idPrefix = "", idSuffix = "" }: Options): string {
  return `#${encodeURI(idPrefix)}${hash.slice(1)}${encodeURI(idSuffix)}`;
}
