/** Finds the fonts that are installed. Of each it reads only the tables that describe it. */
import { Buffer } from "node:buffer";
import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { type Face, facesIn, hasOutlines } from "../formats/pdf/faces.ts";

const FONT_FILE = /\.(?:[ot]tf|[ot]tc)$/i;
const DESCRIBING: ReadonlySet<string> = new Set(["cmap", "name", "OS/2"]);
/** These claim every character, and draw a placeholder or nothing. */
const PLACEHOLDERS = /Last ?Resort|Blank/i;

export function fontFolders(
  platform: string = process.platform,
  env: Partial<Record<string, string>> = process.env,
): string[] {
  const under = (base: string | undefined, path: string): string[] =>
    base ? [join(base, path)] : [];
  if (platform === "win32") {
    return [
      ...under(env.LOCALAPPDATA, "Microsoft/Windows/Fonts"),
      ...under(env.WINDIR ?? "C:\\Windows", "Fonts"),
    ];
  }
  if (platform === "darwin") {
    return [...under(env.HOME, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  }
  // The XDG Base Directory Specification.
  return [
    ...env.XDG_DATA_HOME
      ? under(env.XDG_DATA_HOME, "fonts")
      : under(env.HOME, ".local/share/fonts"),
    ...under(env.HOME, ".fonts"),
    ...`${env.XDG_DATA_DIRS ?? ""}:/usr/local/share:/usr/share`.split(":")
      .flatMap((base) => under(base, "fonts")),
  ];
}

/** The faces in and below `folders` that may be embedded. What cannot be read is passed over. */
export function findFaces(folders: string[]): Face[] {
  const seen = new Set<string>();
  function visit(given: string): Face[] {
    try {
      const path = realpathSync(given);
      if (seen.has(path)) return [];
      seen.add(path);
      const stats = statSync(path);
      if (stats.isDirectory()) {
        return readdirSync(path).sort().flatMap((it) => visit(join(path, it)));
      }
      return stats.isFile() && FONT_FILE.test(given) ? describe(path).filter(isUsable) : [];
    } catch {
      return [];
    }
  }
  return folders.flatMap(visit);
}

function isUsable({ about }: Face): boolean {
  const { noEmbedding, bitmapOnly } = about["OS/2"]?.fsType ?? {};
  // A damaged `cmap` throws here, and not when the first glyph is looked for.
  about.hasGlyphForCodePoint(0x20);
  return hasOutlines(about) && !noEmbedding && !bitmapOnly &&
    !PLACEHOLDERS.test(about.familyName ?? "");
}

type Read = (start: number, length: number) => Buffer;

/** See OpenType, "The OpenType Font File". */
function describe(path: string): Face[] {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    const read: Read = (start, length) => {
      if (start + length > size) throw new RangeError(`${path}: the font is cut short`);
      const bytes = Buffer.alloc(length);
      readSync(file, bytes, 0, length, start);
      return bytes;
    };
    const head = read(0, 12);
    const list = head.toString("latin1", 0, 4) === "ttcf"
      ? read(12, 4 * head.readUint32BE(8))
      : Buffer.alloc(4);
    return Array.from({ length: list.length / 4 }, (_, index) => ({
      about: facesIn(excerpt(read, list.readUint32BE(4 * index)))[0].about,
      open: () => facesIn(readFileSync(path))[index].open(),
    }));
  } finally {
    closeSync(file);
  }
}

/** A font file that lists all the tables of the face at `start`, but holds only a few. */
function excerpt(read: Read, start: number): Uint8Array {
  const directory = read(start, 12 + 16 * read(start + 4, 2).readUint16BE());
  const parts = [directory];
  let end = directory.length;
  for (let at = 12; at < directory.length; at += 16) {
    if (!DESCRIBING.has(directory.toString("latin1", at, at + 4))) continue;
    const table = read(directory.readUint32BE(at + 8), directory.readUint32BE(at + 12));
    directory.writeUint32BE(end, at + 8);
    parts.push(table);
    end += table.length;
  }
  return Buffer.concat(parts);
}
