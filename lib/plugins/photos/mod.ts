/**
 * Smaller copies of a blog's photos, from the optional npm package `sharp`. Importing this entry
 * loads native code.
 *
 * @module
 */
import type { Photos } from "../../options/photos.ts";
import { loadSharp } from "./load.ts";
import { type PhotoOptions, resolvePhotoOptions } from "./options.ts";

export type { PhotoOptions, Photos };

const sharp = await loadSharp();

/**
 * Gives each JPEG, PNG and WebP that a post shows smaller WebP copies, and a `srcset`.
 *
 * ```ts ignore
 * import { createBlog } from "@typecase/typecase";
 * import { photos } from "@typecase/typecase/photos";
 *
 * createBlog({ url: "https://example.org/", files, photos: photos({ quality: 75 }) });
 * ```
 */
export function photos(options: PhotoOptions = {}): Photos {
  const { widths, quality, columnWidth } = resolvePhotoOptions(options);
  return {
    widths,
    columnWidth,
    version: JSON.stringify([sharp.versions, quality]),
    // sharp leaves out all metadata, and with it the place where a photo was taken.
    resize: (photo, width) =>
      // Browsers ignore a WebP's Exif, and show a file that has only slight faults.
      sharp(photo, { autoOrient: !isWebp(photo), failOn: "error" })
        .resize({ width, withoutEnlargement: true }).webp({ quality }).toBuffer(),
  };
}

function isWebp(photo: Uint8Array): boolean {
  return String.fromCharCode(...photo.subarray(8, 12)) === "WEBP";
}
