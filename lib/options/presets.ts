/** A named set of extensions. */
export type Preset = "commonmark" | "gfm" | "common";

/**
 * The settings of `smartPunctuation`.
 * @internal
 */
export interface PunctuationOptions {
  /**
   * The quotation marks: `"curly"` (the default), `"angled"`, `"french"` (guillemets with no-break
   * spaces), a language tag such as `"de"` or `"pt-PT"`, or four marks: the opening and closing one
   * for `"`, then those for `'`. An apostrophe is always ’. `false` leaves them all straight.
   */
  quotes?: string | readonly [string, string, string, string] | false;
  /**
   * `"latex"` (the default): `--` is an en dash and `---` an em dash. `"classic"`: `--` is an em
   * dash, and `-` between spaces an en dash. `false` leaves hyphens as typed.
   */
  dashes?: "latex" | "classic" | false;
  /** Turns `(c)`, `(r)`, `(tm)`, `1/2`, `1/4` and `3/4` into ©, ®, ™, ½, ¼ and ¾. Off by default. */
  symbols?: boolean;
}

/**
 * The forms that `math` reads besides dollars.
 * @internal
 */
export interface MathOptions {
  /** `\(…\)` and `\[…\]`. Escaped brackets around plain words, as in `\[1\]`, stay text. */
  brackets?: boolean;
  /** A code fence that is tagged `math`. */
  fences?: boolean;
}

/** The switches for syntax beyond CommonMark. With a switch off, its syntax is plain text. */
export interface Extensions {
  /** Pipe tables. */
  tables?: boolean;
  /** `~~gone~~` */
  strikethrough?: boolean;
  /** Bare URLs and email addresses become links. */
  autolinks?: boolean;
  /** `- [x] done` */
  taskLists?: boolean;
  /** `[^name]` and `[^name]: text` */
  footnotes?: boolean;
  /** `^[a note]`. It follows `footnotes` unless it is set, as the `gfm` preset does. */
  inlineFootnotes?: boolean;
  /** `> [!NOTE]` */
  alerts?: boolean;
  /** `## Heading {#id}` */
  headingIds?: boolean;
  /** Each heading gets an id made from its text, by GitHub's rule or by Blackfriday's. */
  autoHeadingIds?: boolean | "github" | "blackfriday";
  /** A term, and `: its definition` on the next line. */
  definitionLists?: boolean;
  /** Curly quotes, dashes and ellipses. */
  smartPunctuation?: boolean | PunctuationOptions;
  /** Emphasis may start or end at Chinese, Japanese and Korean punctuation. */
  cjkEmphasis?: boolean;
  /** A bare URL ends at full-width punctuation. */
  cjkAutolinks?: boolean;
  /** One `~` inside a word strikes nothing, so that `10~20` is a range. */
  noIntraStrikethrough?: boolean;
  /**
   * A `<style>` or `<!--` that is never closed starts no block of raw HTML, which would take the
   * rest of the document. `html: "trust"` switches it off unless it is set.
   */
  closedHtmlBlocks?: boolean;
  /** `4/5` is set as a fraction. */
  smartFractions?: boolean;
  /** `$…$` and `$$…$$` */
  math?: boolean | MathOptions;
  /** `2^10^` and `H~2~O` */
  superSubscript?: boolean;
  /** `{#id .class key="value"}` on the line above a block. */
  attributes?: boolean;
  /** The rows below `===|===` are a table's footer. */
  tableFooters?: boolean;
  /** Each line break in a paragraph is kept. */
  hardLineBreaks?: boolean;
  /** A backslash and a space make a no-break space. */
  nonBreakingSpace?: boolean;
  /** `*` makes no emphasis inside a word, as `_` never does. */
  noIntraEmphasis?: boolean;
  /** A tab that indents reaches the next multiple of 8 columns, not of 4. */
  eightColumnTabs?: boolean;
  /** Pandoc's `% title`, `% authors` and `% date` lines at the very top. */
  titleBlock?: boolean;
  /** A line of `///` ends the summary, and is not shown. A blog switches it on. */
  summaryLines?: boolean;
  /** Forms from before CommonMark: `#Heading`, `[text] [ref]`, and quotes inside a link's title. */
  classicSyntax?: boolean;
}

const GFM: Extensions = {
  tables: true,
  strikethrough: true,
  autolinks: true,
  taskLists: true,
  footnotes: true,
};

export const PRESETS: Record<Preset, Extensions> = {
  commonmark: {},
  gfm: { ...GFM, inlineFootnotes: false },
  common: {
    ...GFM,
    alerts: true,
    headingIds: true,
    autoHeadingIds: true,
    definitionLists: true,
    smartPunctuation: true,
    cjkEmphasis: true,
    cjkAutolinks: true,
    noIntraStrikethrough: true,
    closedHtmlBlocks: true,
  },
};
