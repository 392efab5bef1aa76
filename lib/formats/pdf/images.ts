/** Opens and sizes images, and warns of those that cannot be shown. */
import { reasonOf } from "../../errors/problem.ts";
import { memoized } from "../../memory/memoized.ts";
import { hasSchemeOrHost } from "../../text/urls.ts";
import type { Image } from "../../tree/nodes.ts";
import type { Picture, State } from "./items.ts";
import type { Kit, KitImage } from "./kit.ts";
import type { OpenSvg, Source } from "./svg/mod.ts";

/** Gives the bytes of a sound PNG or JPEG, or the text of an SVG, or throws the reason why not. */
export type ReadImage = (url: string) => Uint8Array | string;

/** CSS's pixel is 1/96 of an inch. */
const POINTS_PER_PIXEL = 0.75;

/** Reads `urls` ahead of the layout, to learn whether it needs `loadSvg`. Each is opened once. */
export async function imagesOf(
  kit: Kit,
  urls: string[],
  read: ReadImage,
  loadSvg: () => Promise<OpenSvg>,
  warn: (message: string) => void,
): Promise<State["openImage"]> {
  const contentOf = memoized((url: string) => {
    const content = read(url);
    return typeof content === "string" ? content : open(kit, content);
  });
  const sourceOf = (url: string): Source => ({
    content: contentOf(url),
    // What an SVG names is read as if the document had named it, and so under the same rules.
    follow: (href) =>
      sourceOf(isAbsolute(href) ? href : url.replace(/[^/]*(?:[?#].*)?$/s, "") + href),
  });
  const isSvg = (url: string): boolean => {
    try {
      return typeof contentOf(url) === "string";
    } catch {
      return false;
    }
  };
  const [svg] = await Promise.allSettled([
    urls.some(isSvg) ? loadSvg() : Promise.reject(new Error("only a handler names this SVG")),
  ]);

  return memoized((url: string) => {
    const name = JSON.stringify(url.startsWith("data:") ? `${url.slice(0, 30)}…` : url);
    try {
      const { content, follow } = sourceOf(url);
      if (typeof content !== "string") return bitmap(kit, content);
      if (svg.status === "rejected") throw svg.reason;
      const { picture, losses } = svg.value(content, follow);
      if (losses.length) warn(`the image ${name} is drawn without ${losses.join(", ")}`);
      return picture;
    } catch (error) {
      warn(`cannot show the image ${name}: ${reasonOf(error)}`);
    }
  });
}

const isAbsolute = (url: string): boolean => hasSchemeOrHost(url) || url.startsWith("/");

/** The size that `width` and `height` ask for, in pixels or percent, as far as the page has room. */
export function sizeOn(
  { width: across, pageHeight }: State,
  picture: Picture,
  { properties = {} }: Image,
): { width: number; height: number } {
  const given = (side: string): string =>
    new RegExp(`(?:^|;)\\s*${side}\\s*:([^;]*)`).exec(properties.style ?? "")?.[1] ??
      properties[side] ?? "";
  const points = (length: string, whole: number): number | undefined => {
    const [, number, unit] = /^\s*([\d.]+)\s*(%|px)?[\s;]*$/i.exec(length) ?? [];
    return Number(number) * (unit === "%" ? whole / 100 : POINTS_PER_PIXEL) || undefined;
  };
  const ratio = picture.width / picture.height;
  const wide = points(given("width"), across);
  // Beside a share of the line, or as a share itself, a height would only distort the picture.
  const isFree = wide && (given("width") + given("height")).includes("%");
  const high = isFree ? undefined : points(given("height"), pageHeight);
  const width = wide ?? (high ? high * ratio : picture.width * POINTS_PER_PIXEL);
  const height = high ?? width / ratio;
  // A tall picture leaves room for a heading above it.
  const scale = Math.min(1, across / width, pageHeight * 0.85 / height);
  return { width: width * scale, height: height * scale };
}

function bitmap(kit: Kit, image: KitImage): Picture {
  const isTurned = (image.orientation ?? 1) > 4;
  return {
    width: isTurned ? image.height : image.width,
    height: isTurned ? image.width : image.height,
    draw: (x, y, width, height) => kit.image(image, x, y, { width, height }),
  };
}

function open(kit: Kit, bytes: Uint8Array): KitImage {
  const opened = kit.openImage(bytes);
  const { image: png, width, height, colorSpace } = opened;
  if (!width || !height || !(png ?? colorSpace)) throw new Error("it is damaged");
  if (!png) return opened;
  // PDFKit takes any palette for the image's colours, and misreads a transparent colour.
  if (png.colorType !== 3) Object.assign(png, { palette: [], transparency: {} });
  if (png.transparency.indexed && png.bits < 8) {
    // It also looks transparency up by the byte, though these pixels are smaller.
    const decode = png.decodePixelsSync.bind(png);
    png.decodePixelsSync = () => unpack(decode(), width, height, png.bits);
  }
  return opened;
}

function unpack(packed: Uint8Array, width: number, height: number, bits: number): Uint8Array {
  const rowBits = Math.ceil(width * bits / 8) * 8;
  return new Uint8Array(width * height).map((_, index) => {
    const bit = Math.floor(index / width) * rowBits + index % width * bits;
    return packed[bit >> 3] >> (8 - bits - bit % 8) & (1 << bits) - 1;
  });
}
