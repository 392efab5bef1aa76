/** Lays a tree out as PDF. Fonts and images come in as bytes. */
import type { Problem } from "../../errors/problem.ts";
import { ENGLISH } from "../../options/labels.ts";
import { type Input, optionsOf } from "../../transforms/finished.ts";
import { plainText } from "../../tree/plain_text.ts";
import { titleBlockOf } from "../../tree/title.ts";
import { fromElement } from "../from_element.ts";
import { type Format, type FormatOptions, prepare, writeTree } from "../walker.ts";
import { artworkOf } from "./artwork.ts";
import { BLOCKS } from "./blocks.ts";
import { stack } from "./boxes.ts";
import { addContents, CONTENTS, withPageNumbers } from "./contents.ts";
import { withDirections } from "./directions.ts";
import { fontsOf, type FontSources } from "./fonts.ts";
import type { ReadImage } from "./images.ts";
import { INLINES } from "./inlines.ts";
import { fill, type Item, type State, strip } from "./items.ts";
import { closeKit, openKit } from "./kit.ts";
import { setLines } from "./lines.ts";
import { MATH, readEscapedMath } from "./math.ts";
import { paginate } from "./pages.ts";
import { painterOf } from "./paint.ts";
import { type PdfElement, type PdfStyle, PLAIN, restyle, stylesOf } from "./styles.ts";
import { asImage } from "./svg/inline.ts";
import { TABLES } from "./tables.ts";

/**
 * The options that need no disk. A handler returns what its writer gives it, joined as it likes.
 * @internal
 */
export interface LayoutOptions extends FormatOptions<Item[]> {
  /** The paper, such as `"A5"`, `"Letter"` or `"Legal"`. The default is `"A4"`. */
  size?: string;
  /** Turns the paper on its side. */
  landscape?: boolean;
  /** Adds a table of contents, with page numbers. */
  toc?: boolean;
  /** The look of each element, on top of its default. */
  styles?: Partial<Record<PdfElement, PdfStyle>>;
  /** Hears of missing glyphs, and of images and formulas that cannot be shown. The default logs them. */
  onProblem?: (problem: Pick<Problem, "kind" | "message">) => void;
}

export interface Assets {
  readImage: ReadImage;
  fonts: FontSources;
}

const PDF: Format<State, Item[]> = {
  handlers: { ...BLOCKS, ...CONTENTS, ...INLINES, ...MATH, ...TABLES },
  join: (parts) => parts.flat(),
};

/** In points. Small paper gets less. */
const MARGIN = 68;

export async function writePdf(
  input: Input,
  options: LayoutOptions,
  assets: Assets,
): Promise<Uint8Array> {
  const { size = "A4", landscape = false, onProblem } = options;
  const warn = (message: string): void =>
    onProblem ? onProblem({ kind: "warning", message }) : console.warn(message);
  const styles = stylesOf(options.styles);
  const tree = prepare(
    input,
    options,
    (tag) => tag.tagName === "svg" ? asImage(tag) : fromElement(tag),
  );
  const { labels, extensions: { math } = {} } = optionsOf(input) ?? options;
  if (typeof math === "object" && math.brackets) readEscapedMath(tree);
  if (options.toc) {
    addContents(tree, options.labels?.contents ?? labels?.contents ?? ENGLISH.contents);
  }
  const about = titleBlockOf(tree);
  const prose = [about?.title, ...about?.authors ?? [], plainText(tree)].join("\n");
  const kit = openKit(size, landscape);
  const { width, height } = kit.page;
  const margin = Math.min(MARGIN, Math.min(width, height) * 0.115);
  const fonts = await fontsOf(kit, assets.fonts, prose);
  const ems = (width - 2 * margin) / (styles.math.size ?? styles.body.size ?? PLAIN.size);
  const state: State = {
    fonts,
    styles,
    ...await artworkOf(tree, ems, { kit, fonts, readImage: assets.readImage, warn }),
    pageHeight: height - 2 * margin,
    left: margin,
    width: width - 2 * margin,
    look: restyle(PLAIN, styles.body),
    level: 0,
  };
  const format = { ...PDF, handlers: withDirections(PDF.handlers, prose) };
  const strips = stack(writeTree(tree, format, state, options.handlers), state);
  const paint = painterOf(kit, strips);
  const look = { ...restyle(state.look, styles.pageNumber), fill: styles.pageNumber.fill };
  withPageNumbers(paginate(strips, state.pageHeight)).forEach((page, index) => {
    if (index > 0) kit.addPage();
    if (styles.body.fill) paint([strip(0, [fill(0, 0, width, height, styles.body.fill)])], 0);
    paint(page, margin);
    const number = setLines([{ kind: "text", text: `${index + 1}`, look }], state, "center");
    paint(number, height - margin * 0.7);
  });

  if (about?.title) kit.info.Title = about.title;
  if (about?.authors.length) kit.info.Author = about.authors.join(", ");
  state.fonts.problems().forEach(warn);
  return closeKit(kit);
}
