/** Typesets a document's formulas before its layout, which cannot wait for MathJax. */
import { reasonOf } from "../../errors/problem.ts";
import type { Fonts } from "./fonts.ts";
import type { Formula, Picture, State } from "./items.ts";
import type { Kit } from "./kit.ts";
import { loadMathJax } from "./mathjax.ts";
import { PLAIN } from "./styles.ts";
import type { OpenSvg } from "./svg/mod.ts";
import { allIn, parseSvg, pixelsOf, type Shape, shape } from "./svg/shapes.ts";

/** MathJax measures in the height of an x, which is 8 of its pixels and half of the text's size. */
const EX = 8;
const POINTS_PER_EX = 0.5;
/** A formula shrinks this far before it is broken into lines. */
const SMALLEST = 0.8;

/** What MathJax leaves to the page's stylesheet. */
const STYLES = `:root, [data-table], [data-labels] { overflow: visible }
  [data-line], [data-frame] { stroke-width: 70; fill: none }
  .mjx-dashed { stroke-dasharray: 140 }
  .mjx-dotted { stroke-dasharray: 0, 140; stroke-linecap: round }`;

const keyOf = ({ tex, display }: Formula): string => `${display} ${tex}`;

/** `ems` is the width of the page's text, in multiples of its size. */
export async function typesetAll(
  formulas: Formula[],
  ems: number,
  loadSvg: () => Promise<OpenSvg>,
  { kit, fonts, warn }: { kit: Kit; fonts: Fonts; warn(message: string): void },
): Promise<State["typeset"]> {
  const loads = await Promise.allSettled([loadMathJax(), loadSvg()]);
  const [mathJax, svg] = loads;
  if (mathJax.status === "rejected" || svg.status === "rejected") {
    for (const load of loads) {
      if (load.status === "rejected") warn(`formulas are shown as TeX: ${reasonOf(load.reason)}`);
    }
    return () => undefined;
  }
  const [{ face }] = fonts.shape("x", PLAIN);
  const exes = ems / POINTS_PER_EX;
  const sources = new Map<string, string[] | undefined>();
  const fail = ({ tex }: Formula, reason: string, others = 0): void => {
    const start = tex.trim().replace(/\s+/g, " ").replace(/(?<=^.{60}).+/u, "…");
    warn(`cannot typeset the formula ${start}${others ? ` and ${others} more` : ""}: ${reason}`);
  };
  const failures: { formula: Formula; reason: string }[] = [];
  // What `\eqref` names may come later, so a formula that has one waits for the others.
  const refers = ({ tex }: Formula): number => Number(/\\(?:eq)?ref\b/.test(tex));
  for (const formula of formulas.toSorted((a, b) => refers(a) - refers(b))) {
    if (sources.has(keyOf(formula))) continue;
    const parts = await mathJax.value(formula.tex, formula.display, exes / SMALLEST)
      .catch((error) => void failures.push({ formula, reason: reasonOf(error) }));
    sources.set(keyOf(formula), parts);
  }
  // One unknown macro can spoil dozens.
  for (const reason of new Set(failures.map(({ reason }) => reason))) {
    const [first, ...others] = failures.filter((failure) => failure.reason === reason);
    fail(first.formula, reason, others.length);
  }

  return (formula, look, room) => {
    const scale = look.size * POINTS_PER_EX / EX;
    try {
      return sources.get(keyOf(formula))?.map((source) => {
        const root = parseSvg(source);
        const { attributes } = root;
        const styled = (name: string): number =>
          pixelsOf(new RegExp(`${name}: ([^;]+)`).exec(attributes.style ?? "")?.[1]) ?? 0;
        // A numbered formula spans the line. One that only defines a macro has no size.
        const width = pixelsOf(attributes.width) ?? Math.max(styled("min-width"), room / scale);
        const height = pixelsOf(attributes.height) ?? 0;
        if (!(width >= 1 && height > 0)) return [];
        Object.assign(attributes, { width: `${width}`, color: look.color });
        root.children.push(shape("style", {}, [STYLES]));
        const depth = -styled("vertical-align");
        const fitted = Math.min(scale, room / width);
        return {
          kind: "image" as const,
          image: withText(svg.value(root).picture, charactersIn(root), depth / height, kit, face),
          width: width * fitted,
          height: height * fitted,
          depth: depth * fitted - look.rise,
          look,
        };
      }).flat();
    } catch (error) {
      sources.delete(keyOf(formula));
      fail(formula, reasonOf(error));
    }
  };
}

/** The characters that a formula's outlines stand for, with 𝑥 as a plain x. */
function charactersIn(root: Shape): string {
  const codes = allIn(root).flatMap(({ attributes }) => attributes["data-c"] ?? []);
  return codes.map((code) => String.fromCodePoint(parseInt(code, 16))).join("").normalize("NFKC");
}

/** Lays unseen text over a formula, for search and copying. `sunk` is its share below the baseline. */
function withText(picture: Picture, text: string, sunk: number, kit: Kit, face: string): Picture {
  const { font } = kit.font(face)._font;
  const known = [...text].filter((one) => font.hasGlyphForCodePoint(one.codePointAt(0)!)).join("");
  return {
    ...picture,
    draw(x, y, width, height): void {
      picture.draw(x, y, width, height);
      const size = Math.min(height, 2 * EX * width / picture.width);
      const natural = kit.font(face).fontSize(size).widthOfString(known);
      if (!natural) return;
      // Rendering mode 3 draws nothing, and Tz stretches (ISO 32000-1, 9.3).
      kit.addContent(`q 3 Tr ${(100 * width / natural).toFixed(2)} Tz`)
        .text(known, x, y + height * (1 - sunk), { lineBreak: false, baseline: "alphabetic" })
        .addContent("Q");
    },
  };
}
