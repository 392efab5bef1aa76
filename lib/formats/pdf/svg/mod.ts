/** Draws SVG as vectors, with the optional package svg-to-pdfkit. */
import { reasonOf } from "../../../errors/problem.ts";
import { importPeer } from "../../../plugins/peer.ts";
import { RIGHT_TO_LEFT_TEXT } from "../bidi.ts";
import { drawnText, type Fonts, wordsFromLeft } from "../fonts.ts";
import type { Picture } from "../items.ts";
import { type Kit, type KitImage, openKit } from "../kit.ts";
import { type Look, PLAIN } from "../styles.ts";
import { readColor } from "./css.ts";
import { parseSvg, partsOf, serialize, type Shape, shape, sizeOf } from "./shapes.ts";
import { prefixIds, tidy } from "./tidy.ts";

type SvgToPdf = (kit: Kit, svg: string, x: number, y: number, options: object) => void;

/** An SVG's text, or a bitmap, and the way to the pictures that it names in turn. */
export interface Source {
  content: string | KitImage;
  follow(href: string): Source;
}

/** Gives the picture and a list of what it lacks, or throws the reason why there is none. */
export type OpenSvg = (
  svg: string | Shape,
  follow?: Source["follow"],
) => { picture: Picture; losses: string[] };

/** SVGs may name each other in a circle. */
const MOST_INNER_SVGS = 64;
const INK = /^(?:circle|ellipse|image|line|path|polygon|polyline|rect|text|use)$/;
const RTL = `(?:${RIGHT_TO_LEFT_TEXT.source})+`;
/** Text beyond Latin-1, for which a font has to be found. Right-to-left words go together. */
const FOREIGN = new RegExp(`(${RTL}(?: ${RTL})*|(?:(?!${RTL})[^\\0-\\xff])+)`, "u");
/** Starts a `font-family` that names one of the document's own faces. */
const FACE = "face ";

export async function loadSvg(kit: Kit, fonts: Fonts, feature: string): Promise<OpenSvg> {
  const { default: svgToPdf } = await importPeer<{ default: SvgToPdf }>(
    "svg-to-pdfkit",
    "^0.1.8",
    feature,
  );
  const faceOf = (look: Partial<Look>): string => fonts.shape("a", { ...PLAIN, ...look })[0].face;

  function fontCallback(family: string, bold: boolean, italic: boolean): string {
    if (family.startsWith(FACE)) return family.slice(FACE.length);
    const isSerif = /serif|times|georgia/i.test(family) && !/sans/i.test(family);
    const font = /mono|courier|consol|menlo/i.test(family) ? "mono" : isSerif ? "serif" : "sans";
    return faceOf({ font, bold, italic });
  }

  const spans = (text: string, isRtl = false): Shape[] =>
    fonts.shape(text, PLAIN, isRtl)
      .map((part) => shape("tspan", { "font-family": FACE + part.face }, [drawnText(part)]));

  function spell(text: string): Shape["children"] {
    return text.split(FOREIGN).flatMap<Shape | string>((run, index) => {
      if (index % 2 === 0) return run;
      if (!RIGHT_TO_LEFT_TEXT.test(run)) return spans(run);
      return wordsFromLeft(run).flatMap((word) => spans(word, true).reverse());
    });
  }

  return (svg, follow) => {
    const losses = new Set<string>();
    const bitmaps: KitImage[] = [];
    let inner = 0;
    const prepare = (svg: string | Shape, follow?: Source["follow"]): Shape =>
      tidy(typeof svg === "string" ? parseSvg(svg) : svg, {
        spell,
        lose: (what) => losses.add(what),
        embed(href): string | Shape {
          if (!follow) throw new Error("it is not a local file");
          const source = follow(href);
          if (typeof source.content !== "string") return `${bitmaps.push(source.content) - 1}`;
          if (++inner > MOST_INNER_SVGS) throw new Error("there are too many of them");
          const prefix = `inner${inner}-`;
          return prefixIds(prepare(source.content, source.follow), prefix);
        },
      });
    const root = prepare(svg, follow);
    const text = serialize(root);
    const options = {
      assumePt: true,
      preserveAspectRatio: root.attributes.preserveAspectRatio ?? "xMidYMid",
      fontCallback,
      colorCallback: (known: unknown, written?: string) => known ?? readColor(written),
      warningCallback: (message: string) => losses.add(`a part (${message})`),
    };
    const drawOn = (target: Kit, text: string, ...[x, y, width, height]: number[]): void => {
      // PDFKit's own would read any file that it is given the name of.
      target.openImage = (key) => bitmaps[Number(key)];
      try {
        svgToPdf(target, text, x, y, { ...options, width, height });
      } finally {
        delete (target as Partial<Kit>).openImage;
      }
    };
    const { width, height } = sizeOf(root);
    // A tree is a formula, which may well be a space.
    if (typeof svg === "string" && !hasInk(root)) {
      throw new Error(
        `it has nothing to draw${losses.size ? ` but ${[...losses].join(", ")}` : ""}`,
      );
    }
    try {
      // A formula's outlines are MathJax's own, and take most of the time.
      const tried = typeof svg === "string" ? text : text.replace(/ d="[^"]*"/g, "");
      drawOn(scratchFor(kit), tried, 0, 0, width, height);
    } catch (cause) {
      throw new Error(`it cannot be drawn (${reasonOf(cause)})`, { cause });
    }
    return {
      picture: { width, height, draw: (...area) => drawOn(kit, text, ...area) },
      losses: [...losses],
    };
  };
}

function hasInk(one: Shape): boolean {
  return INK.test(one.name) || (/^(?:g|svg)$/.test(one.name) && partsOf(one).some(hasInk));
}

/** A document to try a drawing on, since PDFKit cannot finish one in which a drawing has failed. */
function scratchFor(kit: Kit): Kit {
  const scratch = openKit("A4", false);
  return Object.assign(scratch, {
    font: (name: string) => Object.assign(scratch, { _font: kit.font(name)._font }),
    image: () => scratch,
    addContent: () => scratch,
  });
}
