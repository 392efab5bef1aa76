/** Reads the image that a document names, if it is the document's to read and safe to decode. */
import { Buffer } from "node:buffer";
import { join, relative, resolve } from "node:path";
import { unescape } from "node:querystring";
import { inflateSync } from "node:zlib";
import { decodeText } from "../text/decode.ts";
import { hasSchemeOrHost } from "../text/urls.ts";
import { OutsideError, readInside } from "./read_inside.ts";
import { wayDown } from "./way_down.ts";

const MOST_PIXELS = 40e6;
const DAMAGED = "it is damaged";
const SVG = /^\s*<[^]*?\bsvg\b/;
const WIDEN = "name a folder that holds both with --image-root, or the option imageRoot";

/** The document's folder, and a wider one that images may come from. */
export interface ImageFolders {
  folder?: string;
  root?: string;
}

/** The bytes of a PNG or JPEG, or the text of an SVG. An error's message says why there is none. */
export function readImage(url: string, folders: ImageFolders): Uint8Array | string {
  const bytes = /^data:/i.test(url) ? readData(url) : readLocal(url, folders);
  const start = bytes.toString("latin1", 0, 8);
  if (start === "\x89PNG\r\n\x1a\n") checkPng(bytes);
  else if (start.startsWith("\xff\xd8")) checkJpeg(bytes);
  else if (SVG.test(bytes.toString("utf8", 0, 10_000))) return decodeText(bytes).text;
  else throw new Error("it is neither PNG, JPEG nor SVG");
  return bytes;
}

function readData(url: string): Buffer {
  const comma = url.indexOf(",");
  const data = unescape(url.slice(comma + 1));
  return Buffer.from(data, /;base64$/i.test(url.slice(0, comma)) ? "base64" : "utf8");
}

/** As on a site, a path that starts with `/` starts at the root. */
function readLocal(url: string, { folder, root = folder }: ImageFolders): Buffer {
  if (hasSchemeOrHost(url)) throw new Error("it is not a local file");
  if (root === undefined) throw new Error("no folder is given to read it from");
  const name = unescape(url.replace(/[?#].*/s, ""));
  const isRooted = name.startsWith("/");
  const path = join(resolve(isRooted ? root : folder ?? root), name);
  const isOwn = folder !== undefined && wayDown(resolve(folder), path) !== undefined;
  const isInRoot = wayDown(resolve(root), path) !== undefined;
  const within = isInRoot || !isOwn ? root : folder;
  let bytes: Buffer | undefined;
  try {
    bytes = readInside(within, relative(resolve(within), path));
  } catch (cause) {
    if (!(cause instanceof OutsideError)) throw cause;
    const where = root === folder ? cause.message : `it is outside ${root}`;
    throw new Error(`${where}; ${WIDEN}`, { cause });
  }
  if (bytes) return bytes;
  const hint = isRooted && root === folder
    ? "; --image-root, or the option imageRoot, says where / is"
    : "";
  throw new Error(`there is no such file${hint}`);
}

/** A file that is cut short has a scan with no end. */
function checkJpeg(bytes: Buffer): void {
  const scan = bytes.indexOf(Buffer.of(0xff, 0xda));
  if (scan < 0 || !bytes.includes(Buffer.of(0xff, 0xd9), scan)) throw new Error(DAMAGED);
}

/** The channels and bit depths of each colour type (PNG, 11.2.1). */
const COLOR_TYPES: Record<number, [number, number[]]> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};

/** Each pass of an interlaced image: its first pixel, and its steps (PNG, 8.1). */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [
  0,
  1,
  1,
  2,
]];

/** PDFKit inflates without a bound, and cannot finish a document once an image has failed. */
function checkPng(bytes: Buffer): void {
  const chunks = chunksOf(bytes);
  const [header, ...others] = chunks.get("IHDR") ?? [];
  if (header?.length !== 13 || others.length || !chunks.has("IEND")) throw new Error(DAMAGED);
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [bits, type, , , interlace] = header.subarray(8);
  const [channels, depths] = COLOR_TYPES[type] ?? [0, []];
  if (!depths.includes(bits) || !width || !height || interlace > 1) throw new Error(DAMAGED);
  if (type === 3 && !chunks.has("PLTE")) throw new Error(DAMAGED);
  if (width * height > MOST_PIXELS) {
    throw new Error(`it has over ${MOST_PIXELS / 1e6} million pixels`);
  }
  if (interlace && bits < 8) throw new Error("it is interlaced with under 8 bits to a pixel");

  const passes = (interlace ? ADAM7 : [[0, 0, 1, 1]]).map(([x, y, across, down]) => ({
    rows: width > x ? Math.ceil((height - y) / down) : 0,
    length: 1 + Math.ceil(Math.ceil((width - x) / across) * channels * bits / 8),
  }));
  const size = passes.reduce((sum, { rows, length }) => sum + rows * length, 0);
  let pixels: Buffer;
  try {
    pixels = inflateSync(Buffer.concat(chunks.get("IDAT") ?? []), { maxOutputLength: size });
  } catch {
    throw new Error(DAMAGED);
  }
  if (pixels.length !== size) throw new Error(DAMAGED);
  let at = 0;
  for (const { rows, length } of passes) {
    // A row starts with its filter, of which there are five.
    for (let row = 0; row < rows; row++, at += length) if (pixels[at] > 4) throw new Error(DAMAGED);
  }
}

function chunksOf(png: Buffer): Map<string, Buffer[]> {
  const chunks = new Map<string, Buffer[]>();
  for (let at = 8; at + 12 <= png.length && !chunks.has("IEND");) {
    const end = at + 8 + png.readUInt32BE(at);
    const name = png.toString("latin1", at + 4, at + 8);
    if (!chunks.has(name)) chunks.set(name, []);
    chunks.get(name)!.push(png.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}
