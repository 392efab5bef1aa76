/** How each element looks. */
import { didYouMean } from "../../errors/spelling.ts";

/** The look of one element. Lengths are in points. Text inherits what is not set. */
export interface PdfStyle {
  /** A DejaVu family, or `"custom"` for the `font` option's. */
  font?: "sans" | "serif" | "mono" | "custom";
  /** The size of the text. */
  size?: number;
  /** Whether the text is bold. */
  bold?: boolean;
  /** Whether the text is italic. */
  italic?: boolean;
  /** The height of a line, as a multiple of `size`. */
  lineHeight?: number;
  /** The space above a block. Of two spaces that meet, the larger is kept. */
  spaceBefore?: number;
  /** The space below a block. */
  spaceAfter?: number;
  /** The colour of the text, as `#rgb` or `#rrggbb`. */
  color?: string;
  /** The colour behind it. */
  fill?: string;
}

/** The elements that have a style. `body` is what all others inherit from. */
export type PdfElement =
  | "alert"
  | "blockquote"
  | "body"
  | "byline"
  | "code"
  | `code${"Comment" | "Constant" | "Function" | "Keyword" | "Name" | "String"}`
  | "contents"
  | "definition"
  | "delete"
  | "emphasis"
  | "footnotes"
  | `heading${1 | 2 | 3 | 4 | 5 | 6}`
  | "image"
  | "inlineCode"
  | "link"
  | "list"
  | "math"
  | "pageNumber"
  | "paragraph"
  | "strong"
  | "table"
  | "tableHeader"
  | "term"
  | "title";

/** A default's size is a multiple of the text's around it, so that all follow `body`. */
export type Style = PdfStyle & { scale?: number };
export type Styles = Record<PdfElement, Style>;

/** All that decides how a piece of text is drawn. */
export interface Look
  extends Required<Pick<PdfStyle, "font" | "size" | "bold" | "italic" | "lineHeight" | "color">> {
  fill?: string;
  struck?: boolean;
  /** How far above the baseline it stands. */
  rise: number;
  url?: string;
}

export const PLAIN: Look = {
  font: "sans",
  size: 10.5,
  bold: false,
  italic: false,
  lineHeight: 1.45,
  color: "#1f2328",
  rise: 0,
};

export const RULE_COLOR = "#d0d7de";
export const MUTED = "#57606a";
const BLOCK: Style = { spaceBefore: 4, spaceAfter: 9 };
const HEADING: Style = { bold: true, lineHeight: 1.25, spaceBefore: 16, spaceAfter: 6 };

const DEFAULTS: Styles = {
  alert: { ...BLOCK, fill: "#f6f8fa" },
  blockquote: { ...BLOCK, color: MUTED },
  body: {},
  byline: { color: MUTED, spaceAfter: 18 },
  code: { ...BLOCK, font: "mono", scale: 0.81, lineHeight: 1.4, fill: "#f3f5f7" },
  codeComment: { color: "#5f6873", italic: true },
  codeConstant: { color: "#b3261e" },
  codeFunction: { color: "#0a4fa8" },
  codeKeyword: { color: "#7431b8" },
  codeName: { color: "#8a4b00" },
  codeString: { color: "#14692e" },
  contents: { spaceAfter: 20 },
  definition: { spaceAfter: 7 },
  delete: {},
  emphasis: { italic: true },
  footnotes: { scale: 0.86, spaceBefore: 20 },
  heading1: { ...HEADING, scale: 1.8, spaceBefore: 20 },
  heading2: { ...HEADING, scale: 1.45, spaceBefore: 18 },
  heading3: { ...HEADING, scale: 1.2 },
  heading4: { ...HEADING, scale: 1.05 },
  heading5: HEADING,
  heading6: { ...HEADING, color: MUTED },
  image: { italic: true, color: MUTED, fill: "#eff1f3" },
  inlineCode: { font: "mono", scale: 0.88, fill: "#eff1f3" },
  link: { color: "#0b57b8" },
  list: { spaceAfter: 8 },
  math: { ...BLOCK, font: "serif", italic: true },
  pageNumber: { scale: 0.82, color: MUTED },
  paragraph: { spaceAfter: 8 },
  strong: { bold: true },
  table: { ...BLOCK, scale: 0.9, lineHeight: 1.35, spaceAfter: 12 },
  tableHeader: { bold: true, fill: "#eef1f4" },
  term: { bold: true, spaceAfter: 2 },
  title: { ...HEADING, scale: 2.2 },
};

type Rule = [wanted: string, test: (value: unknown) => boolean];
const between = (least: number, most: number): Rule => [
  `a number from ${least} to ${most}`,
  (value) => typeof value === "number" && value >= least && value <= most,
];
const COLOR: Rule = ["#rgb or #rrggbb", (value) => /^#(?:[\da-f]{3}){1,2}$/i.test(`${value}`)];
const SWITCH: Rule = ["true or false", (value) => typeof value === "boolean"];
const RULES: Record<keyof PdfStyle, Rule> = {
  bold: SWITCH,
  color: COLOR,
  fill: COLOR,
  font: ["sans, serif, mono or custom", (value) => /^(?:sans|serif|mono|custom)$/.test(`${value}`)],
  italic: SWITCH,
  lineHeight: between(0.5, 5),
  size: between(1, 200),
  spaceAfter: between(0, 1000),
  spaceBefore: between(0, 1000),
};

/** The defaults, with the user's settings on top. */
export function stylesOf(given: Partial<Record<PdfElement, PdfStyle>> = {}): Styles {
  const styles = { ...DEFAULTS };
  for (const [name, style = {}] of Object.entries(given)) {
    mustBeKey(name, DEFAULTS, "styles");
    for (const [key, value] of Object.entries(style)) {
      mustBeKey(key, RULES, `styles.${name}`);
      if (value === undefined) continue;
      const [wanted, test] = RULES[key];
      if (!test(value)) {
        throw new TypeError(
          `styles.${name}.${key} must be ${wanted}, not ${JSON.stringify(value)}`,
        );
      }
      styles[name] = { ...styles[name], [key]: value };
    }
  }
  return styles;
}

function mustBeKey<T extends object>(
  key: PropertyKey,
  table: T,
  place: string,
): asserts key is keyof T {
  if (Object.hasOwn(table, key)) return;
  const known = Object.keys(table);
  const hint = didYouMean(String(key), known) || `; it has ${known.join(", ")}`;
  throw new TypeError(`${place} has no "${String(key)}"${hint}`);
}

/** The look of text in an element. A fill is left to the caller, as a block paints its own. */
export function restyle(look: Look, style: Style): Look {
  return {
    ...look,
    font: style.font ?? look.font,
    size: style.size ?? Math.max(1, look.size * (style.scale ?? 1)),
    bold: style.bold ?? look.bold,
    italic: style.italic ?? look.italic,
    lineHeight: style.lineHeight ?? look.lineHeight,
    color: style.color ?? look.color,
  };
}
