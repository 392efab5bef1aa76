/** The picture that stands above a post, and beside it in lists. */
import type { Problem } from "../../errors/problem.ts";
import { coverField } from "../../front_matter/theme_fields.ts";
import { mediaType } from "../../text/media_types.ts";
import type { Root } from "../../tree/nodes.ts";
import { imagesIn } from "../bodies/images.ts";
import { openingOf } from "../bodies/opening.ts";
import { resolveLink } from "../links.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "../settings.ts";
import type { Source } from "../source.ts";
import type { Cover } from "../types.ts";
import { sourcesOf } from "./attributes.ts";
import { pictureFor } from "./catalog.ts";

/** The address and `alt` of the picture that the front matter names, unless its link is broken. */
export function namedCover(
  source: Source,
  { targets }: Plan,
  settings: Settings,
): { url: string; alt: string; isHidden: boolean } | undefined {
  const field = coverField(source.metadata.fields);
  if (!field) return;
  const { url, output, broken } = resolveLink(field.link, source, targets, settings);
  const isThere = output ? !targets.pages.has(output) : /^(?:https?:)?\/\//i.test(url);
  return isThere && !broken ? { ...field, url } : undefined;
}

export function coverOf(
  source: Source,
  text: { tree(): Root; snippet(): Root },
  plan: Plan,
  settings: Settings,
): Cover | undefined {
  const named = namedCover(source, plan, settings);
  if (!named || named.isHidden) return;
  const { url, alt } = named;
  const picture = pictureFor(url, plan, settings);
  const facts = picture &&
    { width: picture.width, height: picture.height, ...sourcesOf(picture, undefined, settings) };
  const isIn = (tree: Root): boolean =>
    imagesIn(tree).some(({ image }) =>
      image.url === url ||
      (picture && pictureFor(image.url, plan, settings)?.asset === picture.asset)
    );
  return Object.defineProperties({ url, alt, ...facts }, {
    isInText: { get: () => isIn(openingOf(text.tree())) },
    isInSnippet: { get: () => isIn(text.snippet()) },
  }) as Cover;
}

/** The broken links to pictures in front matter. */
export function checkPictureFields({ markdown, targets }: Plan, settings: Settings): Problem[] {
  return markdown.flatMap((from) => {
    const { file, metadata: { image, fields } } = from;
    const cover = coverField(fields)?.link ?? "";
    // A site may keep something else under such a key.
    const links = new Set([image, mediaType(cover).startsWith("image/") && cover]);
    return [...links].flatMap((link): Problem[] => {
      const broken = link && resolveLink(link, from, targets, settings).broken;
      return broken ? [{ kind: "link", file, message: `broken image "${link}": ${broken}` }] : [];
    });
  });
}
