/** A file name for a title, which is safe on any disk and reads well in an address. */
import { slugify } from "../../lib/blog/permalinks/slugs.ts";

/** In UTF-8. A disk allows 255 for a name, and Windows about as many for a whole path. */
const MAX_BYTES = 80;

/** Windows' devices, whatever ending follows, and the name of a folder's own page. */
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d|index)$/i;

/** Latin letters lose their accents. Other scripts stay, since theirs tell words apart. */
export function nameFor(title: string): string {
  const letters = title.replace(/\p{So}/gu, " ").normalize("NFKD")
    .replace(/(?<=\p{L})['’](?=\p{L})|\p{Variation_Selector}/gu, "")
    .replace(/(?<![^\P{L}\p{sc=Latin}]|\p{M})\p{M}+/gu, "")
    .replace(/[ðđøßæœ]/giu, (letter) => slugify(letter, { slugify: "plain" }))
    .normalize("NFC");
  const name = shortened(slugify(letters, { slugify: "words" }));
  return RESERVED.test(name) ? `${name}-post` : name || "post";
}

/** Whether each part of a path can be a name on any disk. */
export function isPortable(path: string): boolean {
  return path.split("/").every((name) =>
    new TextEncoder().encode(name).length <= 255 && !/[<>:"\\|?*\p{Cc}]|[ .]$/u.test(name) &&
    (name === "index.html" || !RESERVED.test(name.split(".")[0]))
  );
}

/** Cuts between words, unless that would lose most of the name. */
function shortened(name: string): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_BYTES));
  if (read === name.length) return name;
  const gap = name.lastIndexOf("-", read);
  return name.slice(0, gap > read / 2 ? gap : read);
}
