import { checkSchema, keysOf } from "../../options/schema.ts";

/** The options of `photos()`. */
export interface PhotoOptions {
  /** The widths of the copies, in pixels. The default is `[360, 720, 1080, 1440]`. */
  widths?: number[];
  /** WebP's quality, from 1 to 100. The default is 80. */
  quality?: number;
  /** The widest that a page shows a picture, in CSS pixels. The default is the theme's, 672. */
  columnWidth?: number;
}

const DEFAULTS = { widths: [360, 720, 1080, 1440], quality: 80, columnWidth: 672 };

export function resolvePhotoOptions(options: PhotoOptions): Required<PhotoOptions> {
  checkSchema(options, keysOf(DEFAULTS), "photos");
  const {
    widths = DEFAULTS.widths,
    quality = DEFAULTS.quality,
    columnWidth = DEFAULTS.columnWidth,
  } = options;
  function check(key: keyof PhotoOptions, isRight: boolean, wanted: string): void {
    if (isRight) return;
    const received = JSON.stringify(options[key]);
    throw new TypeError(`photos.${key} must be ${wanted}, but received ${received}`);
  }
  const isList = Array.isArray(widths) && widths.length > 0;
  check("widths", isList && widths.every(isCount), "a list of pixels, such as [720, 1440]");
  check("quality", isCount(quality) && quality <= 100, "a whole number from 1 to 100");
  check("columnWidth", isCount(columnWidth), "a whole number above 0");
  return { widths: widths.toSorted((a, b) => a - b), quality, columnWidth };
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value > 0;
}
