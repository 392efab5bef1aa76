/**
 * Markdown to PDF, with no browser.
 *
 * @module
 */
import { setImmediate } from "node:timers/promises";
import { type LayoutOptions, writePdf } from "../formats/pdf/mod.ts";
import { checkFormatOptions } from "../formats/walker.ts";
import type { Input } from "../transforms/finished.ts";
import { fontSourcesOf } from "./fonts.ts";
import { readImage } from "./read_image.ts";
import { toPath } from "./system.ts";

export type { PdfStyle } from "../formats/pdf/styles.ts";

/** The options of {@linkcode toPdf}. */
export interface PdfOptions extends LayoutOptions {
  /** The document's folder. Images are read only from inside it; without it, none is read. */
  folder?: string | URL;
  /** A wider folder to read images from, such as the repository's. A path from `/` starts there. */
  imageRoot?: string | URL;
  /** The path or bytes of a TrueType or OpenType font, or several, for glyphs that DejaVu lacks. */
  font?: string | URL | Uint8Array | (string | URL | Uint8Array)[];
  /** Looks among the system's fonts for what is still missing. The bytes then depend on those. */
  systemFonts?: boolean;
}

/**
 * Writes Markdown, or its tree, as a PDF. The same input gives the same bytes.
 *
 * ```ts
 * import { toPdf } from "@typecase/typecase/pdf";
 *
 * const bytes = await toPdf("# Tea", { size: "Letter" });
 * ```
 */
export async function toPdf(input: Input, options: PdfOptions = {}): Promise<Uint8Array> {
  checkFormatOptions(options, {
    size: true,
    landscape: true,
    styles: true,
    onProblem: true,
    toc: true,
    folder: true,
    imageRoot: true,
    font: true,
    systemFonts: true,
  });
  const [folder, root] = [options.folder, options.imageRoot]
    .map((path) => path === undefined ? undefined : toPath(path));
  const bytes = await writePdf(input, options, {
    readImage: (url) => readImage(url, { folder, root }),
    fonts: fontSourcesOf(options.font, options.systemFonts),
  });
  // PDFKit's stream has callbacks queued, which hold the whole document. A loop that only awaits
  // promises would never let them run, and would keep megabytes for each PDF.
  await setImmediate();
  return bytes;
}
