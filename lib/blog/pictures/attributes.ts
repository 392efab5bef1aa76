/** The attributes that let a browser keep room for a picture, and fetch no more than it needs. */
import type { Properties, Root } from "../../tree/nodes.ts";
import { hrefOf } from "../addresses.ts";
import { imagesIn } from "../bodies/images.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "../settings.ts";
import { type Picture, pictureFor } from "./catalog.ts";

/** A declaration that sizes a picture, and would stretch one that had the other side fixed. */
const SIZING = /(?:^|;)\s*(?:width|(?:min-|max-)?height|aspect-ratio)\s*:/i;

/** Sets them on each image of a finished tree. What its author wrote wins. */
export function fitImages(
  tree: Root,
  startsPage: () => boolean,
  plan: Plan,
  settings: Settings,
): void {
  for (const [index, { image, hasSources }] of imagesIn(tree).entries()) {
    const own = image.properties ?? {};
    const picture = pictureFor(image.url, plan, settings);
    const size = picture &&
      (hasSources || !picture.takesSize ? shapeOf(picture, own) : sizeOf(picture, own));
    const sources = picture && !hasSources && sourcesOf(picture, pixels(size?.width), settings);
    const isLazy = (index > 0 || !startsPage()) && !image.url.startsWith("data:");
    if (!picture && !isLazy) continue;
    const added = { ...size, ...sources, ...isLazy && { loading: "lazy" } };
    image.properties = { ...added, ...own, ...size };
  }
}

/** The `srcset` and `sizes` of a photo that is shown `width` wide, or as wide as it can be. */
export function sourcesOf(
  picture: Picture,
  width: number | undefined,
  settings: Settings,
): { srcset: string; sizes: string } | undefined {
  if (!picture.copies.length) return;
  const shown = Math.min(width ?? picture.width, settings.photos!.columnWidth);
  return {
    srcset: picture.copies.map((copy) => `${hrefOf(copy.output, settings)} ${copy.width}w`)
      .join(", "),
    sizes: `(max-width: ${shown}px) 100vw, ${shown}px`,
  };
}

function sizeOf(picture: Picture, own: Properties): Properties {
  if (own.width && own.height) return { width: own.width, height: own.height };
  const [width, height] = [own.width, own.height].map(pixels);
  const isInPixels = (!own.width || width) && (!own.height || height);
  if (!isInPixels || SIZING.test(own.style ?? "")) return shapeOf(picture, own);
  const scale = width ? width / picture.width : height ? height / picture.height : 1;
  const side = (length: number): string => String(Math.max(1, Math.round(length * scale)));
  const fills = picture.isElastic && !width && !height && !own.class;
  return {
    width: own.width || side(picture.width),
    height: own.height || side(picture.height),
    ...fills && styled(own, "width:100%;height:auto"),
  };
}

/** Keeps room where the size is not ours to give. With `auto`, the picture that comes wins. */
function shapeOf({ width, height }: Picture, own: Properties): Properties {
  return own.width && own.height ? {} : styled(own, `aspect-ratio:auto ${width}/${height}`);
}

function styled({ style }: Properties, declarations: string): Properties {
  return { style: style ? `${declarations};${style}` : declarations };
}

function pixels(length: string | undefined): number | undefined {
  return /^\s*\d+(?:\.\d+)?(?:px)?\s*$/i.test(length ?? "") ? parseFloat(length!) : undefined;
}
