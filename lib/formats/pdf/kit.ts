/** The part of PDFKit that is used here. It comes without types. */
import type { Font } from "fontkit";
import PDFDocument from "pdfkit";

export interface KitImage {
  width: number;
  height: number;
  /** Exif's. From 5 on, the picture lies on its side. */
  orientation?: number;
  /** A JPEG's, if it has a number of channels that PDF knows. */
  colorSpace?: string;
  /** A PNG's decoder. */
  image?: {
    bits: number;
    colorType: number;
    palette: number[];
    transparency: { indexed?: number[] };
    decodePixelsSync(): Uint8Array;
  };
}

export interface Outline {
  addItem(title: string, options: Record<string, unknown>): Outline;
}

export interface Kit {
  page: { width: number; height: number };
  outline: Outline;
  info: Record<string, unknown>;
  /** The current font, which PDFKit has no public way to ask for. */
  _font: { id: string; font: Font };
  addContent(operators: string): Kit;
  addNamedDestination(name: string, kind: "XYZ", x: number, y: number, zoom: null): void;
  addPage(): Kit;
  end(): void;
  fill(color: string): Kit;
  fillColor(color: string): Kit;
  font(name: string): Kit;
  fontSize(size: number): Kit;
  goTo(x: number, y: number, width: number, height: number, name: string): Kit;
  image(image: KitImage, x: number, y: number, size: { width: number; height: number }): Kit;
  lineWidth(width: number): Kit;
  link(x: number, y: number, width: number, height: number, url: string): Kit;
  openImage(bytes: Uint8Array): KitImage;
  read(): Uint8Array | null;
  rect(x: number, y: number, width: number, height: number): Kit;
  registerFont(name: string, font: Font): Kit;
  strokeColor(color: string): Kit;
  text(text: string, x: number, y: number, options: Record<string, unknown>): Kit;
  widthOfString(text: string): number;
}

const SIZES = /^(?:[ABC](?:\d|10)|S?RA[0-4]|Executive|Folio|Legal|Letter|Tabloid)$/i;

/** A document with one empty page. */
export function openKit(size: string, landscape: boolean): Kit {
  if (!SIZES.test(size)) {
    throw new RangeError(
      `unknown page size ${JSON.stringify(size)}; use A4, A5, B5, Letter, Legal or the like`,
    );
  }
  const kit: Kit = new PDFDocument({
    size: size.toUpperCase(),
    layout: landscape ? "landscape" : "portrait",
    margin: 0,
    font: "",
    info: { Creator: "Typecase", CreationDate: new Date(0) },
  });
  // PDFKit needs a date, but writes only what it can enumerate. A real one would change the bytes.
  Object.defineProperty(kit.info, "CreationDate", { enumerable: false });
  return kit;
}

export function closeKit(kit: Kit): Uint8Array {
  kit.end();
  const chunks: Uint8Array[] = [];
  for (let chunk = kit.read(); chunk; chunk = kit.read()) chunks.push(chunk);
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
