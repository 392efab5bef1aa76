/** ANSI colours (ECMA-48, "select graphic rendition"). */
import { didYouMean } from "../../errors/spelling.ts";

const DEFAULT_STYLES = {
  alert: "bold",
  code: "green",
  codeComment: "dim",
  codeConstant: "red",
  codeFunction: "cyan",
  codeKeyword: "magenta",
  codeName: "yellow",
  codePlain: "",
  codeString: "green",
  defListTerm: "bold",
  delete: "strikethrough",
  emphasis: "yellow",
  footnoteReference: "cyan",
  heading: "bold",
  image: "magenta",
  inlineCode: "green",
  inlineMath: "cyan",
  link: "blue",
  math: "cyan",
  strong: "bold",
  tableCell: "bold",
  titleBlock: "bold",
};

/**
 * A style for each element, as words: `{ heading: "bold red" }`. `""` is no style.
 * @internal
 */
export type Styles = { [Type in keyof typeof DEFAULT_STYLES]?: string };

const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const CODES: ReadonlyMap<string, number> = new Map([
  ...Object.entries({ bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, strikethrough: 9 }),
  ...COLORS.map((name, index) => [name, 30 + index] as const),
]);

const ESC = "\x1b";
const RESET = `${ESC}[0m`;

/** Matches, and captures, one change of style. */
export const STYLE_CODE: RegExp = new RegExp(`(${ESC}\\[[\\d;]*m)`, "g");

/** The escape sequence that starts each element's style. */
export function escapesOf(color: boolean | Styles = false): Styles {
  if (!color) return {};
  const styles = Object.entries(color === true ? {} : color).filter(([, s]) => s !== undefined);
  const escapes: Record<string, string> = {};
  // A style that is given for `code` is for all of it, but for the tokens that are given their own.
  const code = styles.find(([type]) => type === "code")?.[1];
  const defaults = Object.entries(DEFAULT_STYLES)
    .map(([type, style]) => [type, type.startsWith("code") ? code ?? style : style]);
  for (const [type, style] of [...defaults, ...styles]) {
    if (!Object.hasOwn(DEFAULT_STYLES, type)) refuse("element", type, Object.keys(DEFAULT_STYLES));
    const codes = (style.match(/\S+/g) ?? []).map((word) =>
      CODES.get(word) ?? refuse("style", word, [...CODES.keys()])
    );
    escapes[type] = codes.length ? `${ESC}[${codes.join(";")}m` : "";
  }
  return escapes;
}

function refuse(kind: string, name: string, known: string[]): never {
  const hint = didYouMean(name, known) || `: use ${known.join(", ")}`;
  throw new TypeError(`color: unknown ${kind} ${JSON.stringify(name)}${hint}`);
}

/** Gives `value` a style, which is taken up again after each styled part inside it. */
export function paint(value: string, escape: string | undefined): string {
  return escape && value ? escape + value.replaceAll(RESET, RESET + escape) + RESET : value;
}

/** Ends the open styles at each line's end and starts them again, so that margins stay plain. */
export function sealLines(lines: string[]): string[] {
  let open: string[] = [];
  return lines.map((line) => {
    const start = open.join("");
    for (const code of line.match(STYLE_CODE) ?? []) {
      open = code === RESET ? [] : [...open.filter((other) => other !== code), code];
    }
    return line && start + line + (open.length ? RESET : "");
  });
}
