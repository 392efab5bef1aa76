/** The picture that stands above a post, and beside it in lists. */
import { coverField } from "../../front_matter/theme_fields.ts";
import type { Image, Root } from "../../tree/nodes.ts";
import { find } from "../../tree/walk.ts";
import { openingOf } from "../bodies/opening.ts";
import { resolveLink, type Targets } from "../links.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import type { Cover } from "../types.ts";

export function coverOf(
  source: Source,
  targets: Targets,
  settings: Settings,
  text: { tree(): Root; snippet(): Root },
): Cover | undefined {
  const field = coverField(source.metadata.fields);
  if (!field || field.isHidden) return;
  const { url, output } = resolveLink(field.link, source, targets, settings);
  if (!output && !/^(?:https?:)?\/\//i.test(url)) return;
  const isIn = (tree: Root): boolean =>
    Boolean(find(tree, (node) => node.type === "image" && (node as Image).url === url));
  return Object.defineProperties({ url, alt: field.alt }, {
    isInText: { get: () => isIn(openingOf(text.tree())) },
    isInSnippet: { get: () => isIn(text.snippet()) },
  }) as Cover;
}
