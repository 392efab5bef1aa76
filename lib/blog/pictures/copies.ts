/** Which smaller copies a photo has, and where they are served. */
import { nameOf } from "../../text/paths.ts";
import type { Photos } from "../../options/photos.ts";
import type { Header } from "./header.ts";

export interface Copy {
  output: string;
  width: number;
}

const LONGEST_WEBP_SIDE = 16_383;
/** In bytes, on most file systems. */
const LONGEST_NAME = 255;

/** None is wider than the photo. There are none where the name of one cannot be had. */
export function copiesOf(
  output: string,
  { width, height, isPhoto }: Header,
  { widths }: Photos,
  taken: ReadonlySet<string>,
): Copy[] {
  if (!isPhoto || width <= widths[0]) return [];
  const copies = [...new Set(widths.map((wanted) => Math.min(wanted, width)))]
    .map((width) => ({ output: `${output}.${width}w.webp`, width }));
  const canBeMade = (copy: Copy): boolean =>
    !taken.has(copy.output) && copy.width * Math.max(height / width, 1) <= LONGEST_WEBP_SIDE &&
    new TextEncoder().encode(nameOf(copy.output)).length <= LONGEST_NAME;
  return copies.every(canBeMade) ? copies : [];
}

/** The output path of the photo that a copy at this one would be made from. */
export function originalOf(output: string): string | undefined {
  return /^(.+)\.\d+w\.webp$/s.exec(output)?.[1];
}
