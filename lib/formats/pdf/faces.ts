/** Opens font files with fontkit, and ranks their faces. */
import { create, type Font, type GlyphRun } from "fontkit";
import { RIGHT_TO_LEFT_LETTER } from "./bidi.ts";
import type { Look } from "./styles.ts";

/** Chinese, Japanese and Korean share characters, but draw them differently. */
export type Region = "SC" | "TC" | "JP" | "KR";

/** One face of a font file. */
export interface Face {
  /** Has at least the tables that describe it: `cmap`, `name` and `OS/2`. */
  about: Font;
  /** The whole of it. */
  open(): Font;
}

/** The faces in a file: one, or several if it is a collection. */
export function facesIn(bytes: Uint8Array): Face[] {
  const file = create(bytes);
  return ("fonts" in file ? file.fonts : [file]).map((font) => ({ about: font, open: () => font }));
}

export const isBold = (font: Font): boolean => weightOf(font) >= 600;
export const isItalic = (font: Font): boolean => Boolean(font["OS/2"]?.fsSelection.italic);
const weightOf = (font: Font): number => font["OS/2"]?.usWeightClass ?? 400;

/** Whether its outlines can be embedded. Colour, bitmap and CFF2 fonts' cannot. */
export function hasOutlines(font: Font): boolean {
  const { tables } = (font as Font & { directory: { tables: object } }).directory;
  const has = (tag: string): boolean => tag in tables;
  return ["glyf", "CFF "].some(has) && !["COLR", "sbix"].some(has);
}

/** Common characters that only one of the two ways of writing Chinese has. */
const SIMPLIFIED = /[们这个来为说对时国学会与后开发关电数体写应见现过还点从么样]/g;
const TRADITIONAL = /[們這個來為說對時國學會與後開發關電數體寫應見現過還點從麼樣]/g;

export function regionOf(text: string): Region {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [kana, hangul] = [count(/[ぁ-ゖァ-ヺ]/g), count(/[가-힣]/g)];
  // A Chinese text may quote a few words of its neighbours'.
  if (Math.max(kana, hangul) * 2 > count(/\p{sc=Han}/gu)) return kana > hangul ? "JP" : "KR";
  return count(TRADITIONAL) > count(SIMPLIFIED) ? "TC" : "SC";
}

/** The bits of `ulCodePageRange1` (OpenType, "OS/2"). */
const CODE_PAGES: Record<Region, number> = { JP: 17, SC: 18, KR: 19, TC: 20 };

function isFor(font: Font, region: Region): boolean {
  const named = /\b(?:SC|TC|HK|JP|KR)\b/.exec(font.familyName ?? "")?.[0];
  if (named) return named === region;
  return Boolean((font["OS/2"]?.codePageRange?.[0] ?? 0) >> CODE_PAGES[region] & 1);
}

/** How far a face is from the one that is wanted. An earlier number outweighs all later ones. */
function distanceOf(font: Font, { font: family, bold, italic }: Look, region: Region): number[] {
  const name = font.familyName ?? "";
  const isSerif = /serif|song|sun\b|ming|mincho|batang|myeongjo|naskh|times/i.test(name);
  return [
    Number(!isFor(font, region)),
    Number(isItalic(font) && !italic),
    Number(isSerif !== (family === "serif")),
    Math.abs(weightOf(font) - (bold ? 700 : 400)),
    Number(isItalic(font) !== italic),
    // A family's plain member has its shortest name: not "Mono", "UI" or "Condensed".
    Number(!/sans|serif/i.test(name)),
    name.length,
  ];
}

/** The best face for a look comes first. Equals keep their order. */
export function ranked(faces: Face[], look: Look, region: Region): Face[] {
  return faces.map((face) => ({ face, distance: distanceOf(face.about, look, region) }))
    .sort((a, b) => a.distance.map((own, at) => own - b.distance[at]).find(Boolean) ?? 0)
    .map(({ face }) => face);
}

/** Put before a word that runs from right to left, since PDFKit passes no direction on. */
export const RIGHT_TO_LEFT = "\u200f";

/**
 * Makes a font lay text out from right to left if it has that mark or such a letter. Left alone it
 * goes by the script, which is wrong for Arabic's digits, and for punctuation.
 */
export function directed(font: Font): Font {
  const layout = font.layout.bind(font);
  return Object.assign(font, {
    layout(text: string): GlyphRun {
      const isRtl = RIGHT_TO_LEFT_LETTER.test(text);
      const run = layout(text.replace(RIGHT_TO_LEFT, ""), [], null, null, isRtl ? "rtl" : "ltr");
      // fontkit turns a joiner into a space of no width, which would be copied as a space.
      const isSeen = run.glyphs.map(({ codePoints }, at) =>
        codePoints[0] !== 0x20 || run.positions[at].xAdvance !== 0
      );
      run.positions = run.positions.filter((_, at) => isSeen[at]);
      run.glyphs = run.glyphs.filter((_, at) => isSeen[at]).map((glyph) =>
        // A PDF reader turns a line round letter by letter, those of a ligature too.
        isRtl ? font.getGlyph(glyph.id, glyph.codePoints.toReversed()) : glyph
      );
      return run;
    },
  });
}
