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
  const facts = picture && {
    ...picture.takesSize && { width: picture.width, height: picture.height },
    ...sourcesOf(picture, undefined, settings),
  };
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

/** The broken links in posts' `image`. */
export function checkImageFields(plan: Plan, settings: Settings): Problem[] {
  return brokenPictures(({ metadata }) => metadata.image, plan, settings);
}

/** The broken links to covers under other keys. A site may keep something else there. */
export function checkCoverFields(plan: Plan, settings: Settings): Problem[] {
  function coverLink({ metadata: { image, fields } }: Source): string | undefined {
    const link = coverField(fields)?.link;
    return link && link !== image && mediaType(link).startsWith("image/") ? link : undefined;
  }
  return brokenPictures(coverLink, plan, settings);
}

function brokenPictures(
  linkOf: (source: Source) => string | undefined,
  { markdown, targets }: Plan,
  settings: Settings,
): Problem[] {
  return markdown.flatMap((from): Problem[] => {
    const link = linkOf(from);
    const broken = link && resolveLink(link, from, targets, settings).broken;
    const message = `broken image "${link}": ${broken}`;
    return broken ? [{ kind: "link", file: from.file, message }] : [];
  });
}
