/** Opens each image once, and warns of those that cannot be shown. */
import { reasonOf } from "../../errors/problem.ts";
import type { Kit, KitImage } from "./kit.ts";

/** `read` gives the bytes of a sound PNG or JPEG, or throws the reason why not. */
export function imagesOf(
  kit: Kit,
  read: (url: string) => Uint8Array,
  warn: (message: string) => void,
): (url: string) => KitImage | undefined {
  const known = new Map<string, KitImage | undefined>();
  return (url) => {
    if (known.has(url)) return known.get(url);
    try {
      known.set(url, open(kit, read(url)));
    } catch (error) {
      known.set(url, undefined);
      const name = JSON.stringify(url.startsWith("data:") ? `${url.slice(0, 30)}…` : url);
      warn(`cannot show the image ${name}: ${reasonOf(error)}`);
    }
    return known.get(url);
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
