/** Whether browsers give a picture a quarter turn. `image-meta` reads that only from a JPEG. */

/** Exif's tag for it. The values from 5 to 8 swap width and height. */
const ORIENTATION = 0x0112;

/** `start` holds all that lies ahead of the pixels. Browsers ignore a WebP's Exif. */
export function isTurned(
  start: Uint8Array,
  { type, orientation }: { type?: string; orientation?: number },
): boolean {
  const view = new DataView(start.buffer, start.byteOffset, start.length);
  if (type === "avif") return quarterTurnsOfAvif(view) % 2 === 1;
  const value = (type === "png" ? orientationOfPng(view) : orientation) ?? 1;
  return value >= 5 && value <= 8;
}

function nameAt(view: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(at + index)));
}

/** A chunk is its length, its name, its data and a checksum (PNG, 5.3). */
function orientationOfPng(view: DataView): number | undefined {
  for (let at = 8; at + 8 <= view.byteLength; at += 12 + view.getUint32(at)) {
    if (nameAt(view, at + 4) === "IDAT") return;
    if (nameAt(view, at + 4) === "eXIf") return orientationInExif(view, at + 8);
  }
}

/** Exif is a TIFF header, and then a counted list of entries of 12 bytes (TIFF 6.0, section 2). */
function orientationInExif(view: DataView, start: number): number | undefined {
  const isLittle = nameAt(view, start).startsWith("II");
  const list = start + view.getUint32(start + 4, isLittle);
  if (list + 2 > view.byteLength) return;
  const end = Math.min(list + 2 + 12 * view.getUint16(list, isLittle), view.byteLength);
  for (let at = list + 2; at + 12 <= end; at += 12) {
    if (view.getUint16(at, isLittle) === ORIENTATION) return view.getUint16(at + 8, isLittle);
  }
}

/** A box is its length and its name. The turn lies in `meta/iprp/ipco/irot`. */
function quarterTurnsOfAvif(view: DataView): number {
  const headerLengths: Record<string, number> = { meta: 12, iprp: 8, ipco: 8 };
  for (let at = 0; at + 9 <= view.byteLength;) {
    const name = nameAt(view, at + 4);
    if (name === "irot") return view.getUint8(at + 8) & 3;
    at += headerLengths[name] ?? Math.max(view.getUint32(at), 8);
  }
  return 0;
}
