/** What the first bytes of a picture say about it. The rest is never read. */
import { imageMeta } from "image-meta";
import { bytesBetween, type Content, isLazy } from "../lazy_file.ts";
import { isTurned } from "./orientation.ts";

export interface Header {
  /** In pixels, as browsers show it: after any turn that it asks for. */
  width: number;
  height: number;
  /** Whether it is a still picture that WebP can stand in for. */
  isPhoto: boolean;
  /** Whether it has a shape but no size, so that browsers make it as wide as there is room. */
  isElastic: boolean;
}

/** How much to read, in turn. A camera may put megabytes of metadata ahead of a JPEG's size. */
const REACHES = [2 ** 12, 2 ** 17, 2 ** 20, 2 ** 24];

/** The formats that browsers show, each at one size. */
const SHOWN = /^(?:avif|bmp|gif|jpg|png|svg|webp)$/;

/** Nothing if the file is damaged, gone, or no such picture. Its page does without the size. */
export function readHeader(content: Content): Header | undefined {
  for (const reach of REACHES) {
    try {
      const start = startOf(content, reach);
      const header = headerIn(start);
      if (header || start.length < reach) return header;
      const isJpeg = start[0] === 0xFF && start[1] === 0xD8;
      if (!isJpeg && reach >= 2 ** 20) return;
    } catch {
      // A request for the file itself reports why it cannot be read.
      return;
    }
  }
}

function startOf(content: Content, length: number): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content.slice(0, length));
  if (!isLazy(content)) return content.subarray(0, length);
  return bytesBetween(content, 0, Math.min(length, content.length));
}

function headerIn(start: Uint8Array): Header | undefined {
  try {
    const meta = imageMeta(start);
    const { type = "", animated, width, height } = meta;
    // A PNG says whether it moves, and how it is turned, anywhere ahead of its pixels.
    if (!SHOWN.test(type) || !height || (type === "png" && animated === undefined)) return;
    return {
      ...isTurned(start, meta) ? { width: height, height: width } : { width, height },
      isPhoto: /^(?:jpg|png|webp)$/.test(type) && !animated,
      isElastic: type === "svg" && !hasOwnSize(new TextDecoder().decode(start)),
    };
  } catch {
    // The size may lie further on.
  }
}

function hasOwnSize(svg: string): boolean {
  return /\s(?:width|height)=["'][^"'%]+["']/.test(/<svg\s[^>]*/.exec(svg)?.[0] ?? "");
}
