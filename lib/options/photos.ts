/** Makes smaller copies of a blog's photos. `photos()` in `@typecase/typecase/photos` gives one. */
export interface Photos {
  /** The widths of the copies, in pixels, from the smallest. */
  widths: number[];
  /** The widest that a page shows a picture, in CSS pixels. */
  columnWidth: number;
  /** Changes whenever `resize` would give other bytes, so that a cache can be keyed on it. */
  version: string;
  /** Gives a photo as WebP of that width, turned as browsers turn the original. */
  resize(photo: Uint8Array, width: number): Promise<Uint8Array>;
}
