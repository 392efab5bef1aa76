import { didYouMean } from "../../lib/errors/spelling.ts";
import type { Options } from "../../lib/options/options.ts";
import { PRESETS } from "../../lib/options/presets.ts";
import { EXTENSIONS } from "../../lib/options/switches.ts";
import { type Call, choice, type Flag, UsageError } from "../command.ts";
import { ENCODING_FLAG } from "../encodings/decoder.ts";
import { TARGETS } from "./targets.ts";

export const FLAGS: Record<string, Flag> = {
  to: { value: "FORMAT", help: [...TARGETS.keys()].join(", ") },
  out: { value: "FILE", help: "The file to write; its ending names the default format, else html" },
  encoding: ENCODING_FLAG,
  preset: { value: "NAME", help: "commonmark, gfm or common (default)" },
  extensions: { value: "LIST", help: "Switches to turn on, or off with no-, as in math,no-tables" },
  math: { help: "Read TeX: in dollars, in \\(…\\) and \\[…\\], and in math fences" },
  mmark: { help: "Read Mmark, with includes from the file's folder; RFC XML implies it" },
  html: { value: "MODE", help: "Raw HTML: sanitize (default), trust, escape or skip" },
  part: { value: "PART", help: "body (default), summary, or metadata, which is written as JSON" },
  page: { help: "html, latex: a complete page or document" },
  stylesheet: { value: "URL", help: "html: a complete page with this stylesheet" },
  toc: { help: "html, pdf: a table of contents first" },
  xhtml: { help: "html: XHTML" },
  width: {
    value: "COLUMNS",
    help: "text: 0 (default) is the terminal's; below 0 is less than that",
  },
  color: { value: "WHEN", help: "text: auto (default), always or never" },
  size: { value: "NAME", help: "pdf: the paper, such as A4 or Letter" },
  landscape: { help: "pdf: pages that are wider than tall" },
  font: { value: "FILES", help: "pdf: fonts for glyphs that DejaVu lacks, as in a.ttf,b.otf" },
  "no-system-fonts": { help: "pdf: do not look among the system's fonts" },
  "image-root": {
    value: "FOLDER",
    help: "pdf: a wider folder to read images from, as for ../a.png",
  },
  fragment: { help: "rfcxml, rfcxml2: the text alone, without the outer document" },
  check: { help: "markdown: fail if formatting would change any FILE" },
  write: { help: "markdown: format each FILE in place" },
};

/** The words for the settings of `math`. Each that is on switches `math` on too. */
const MATH_FORMS = ["mathBrackets", "mathFences"];
const NAMES = [...Object.keys(EXTENSIONS), ...MATH_FORMS];

export function markdownOptionsOf(call: Call): Options {
  const switches = (call.values.extensions?.match(/[^\s,]+/g) ?? []).map((word) => {
    const on = switchNamed(word);
    const off = switchNamed(word.replace(/^(?:no-|-)/, ""));
    if (on ?? off) return [on ?? off, on !== undefined];
    throw new UsageError(`unknown extension "${word}"${didYouMean(word, NAMES)}`);
  });
  if (call.switches.has("math")) switches.unshift(...MATH_FORMS.map((form) => [form, true]));
  const { mathBrackets: brackets, mathFences: fences, ...chosen } = Object.fromEntries(switches);
  if (brackets || fences) chosen.math = chosen.math !== false && { brackets, fences };
  return {
    preset: choice(call, "preset", Object.keys(PRESETS)) as Options["preset"],
    html: choice(call, "html", ["sanitize", "trust", "escape", "skip"] as const),
    // As in a blog, unless a stricter preset is asked for.
    extensions: {
      summaryLines: (call.values.preset ?? "common") === "common",
      ...chosen,
    },
  };
}

/** `smartFractions` may also be written `smart-fractions`. */
function switchNamed(word: string): string | undefined {
  return NAMES.find((name) =>
    name.toLowerCase() === word.replaceAll("-", "").toLowerCase() && word[0] !== "-"
  );
}
