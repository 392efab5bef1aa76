/**
 * Fits a post's pictures when a page shows them. That is after the build's cache, so what it keeps
 * of a post's text holds whatever becomes of the pictures.
 */
import type { Root } from "../../tree/nodes.ts";
import type { Bodies } from "../bodies/mod.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import type { BlogPost } from "../types.ts";
import { fitImages } from "./attributes.ts";
import { type Picture, pictureFor } from "./catalog.ts";
import { coverOf, namedCover } from "./cover.ts";

/** A tree is changed in place, and only once. */
const fitted = new WeakSet<Root>();

/** Getters for the parts of a post that have pictures. */
export function illustrated(
  source: Source,
  bodies: Pick<Bodies, "tree" | "teaser">,
  plan: Plan,
  settings: Settings,
): { [Part in "tree" | "snippet" | "cover"]: () => BlogPost[Part] } {
  function fit(tree: Root, startsPage: () => boolean): Root {
    if (!fitted.has(tree)) fitImages(tree, startsPage, plan, settings);
    fitted.add(tree);
    return tree;
  }
  const text = {
    tree: () => bodies.tree(source),
    snippet: () => bodies.teaser(source).snippet.tree,
  };
  const cover = (): BlogPost["cover"] => coverOf(source, text, plan, settings);
  return {
    cover,
    tree: () => fit(text.tree(), () => cover()?.isInText ?? true),
    snippet(): BlogPost["snippet"] {
      const { snippet } = bodies.teaser(source);
      // It may stand anywhere in a list.
      fit(snippet.tree, () => false);
      return snippet;
    },
  };
}

/** The site's own pictures that a post shows, with the copies that it offers. It reads the post. */
export function picturesOf(
  source: Source,
  bodies: Bodies,
  plan: Plan,
  settings: Settings,
): Picture[] {
  const cover = namedCover(source, plan, settings);
  const covers = cover && !cover.isHidden ? [{ url: cover.url, hasSources: false }] : [];
  return [...covers, ...bodies.findings(source).images].flatMap(({ url, hasSources }) => {
    const picture = pictureFor(url, plan, settings);
    return picture && hasSources ? { ...picture, copies: [] } : picture ?? [];
  });
}
