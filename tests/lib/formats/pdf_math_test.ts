import assert from "node:assert/strict";
import { toPdf } from "../../../lib/files/pdf.ts";
import { operatorsOf, readBack } from "../../support/pdf.ts";
import { deno } from "../../support/process.ts";

const MATH = { extensions: { math: true } };
const CURVE = / c$/m;

/** Each word's left edge, right edge and baseline. */
async function placesIn(markdown) {
  const { pages: [{ items }] } = await readBack(markdown, MATH);
  return items.slice(0, -1).map(({ str, width, transform: [, , , , left, y] }) => ({
    str,
    left,
    right: left + width,
    y: Math.round(y * 10) / 10,
  }));
}

Deno.test("a formula is drawn as outlines, and its characters can be found", async () => {
  const markdown = "$\\alpha \\le \\mathfrak{g}$";
  const { text, warnings } = await readBack(markdown, MATH);
  assert.deepEqual([text.replaceAll(" ", ""), warnings], ["α≤g", []]);
  assert.match(await operatorsOf(markdown, MATH), CURVE);
  assert.doesNotMatch(await operatorsOf(markdown), CURVE);
});

Deno.test("a formula in a sentence stands on its baseline, even between $$", async () => {
  const places = await placesIn("Take $\\frac{a}{b}$ and $$y_j$$ too.");
  assert.equal(new Set(places.map(({ y }) => y)).size, 1);
});

Deno.test("$$ on a line of its own is displayed, in the middle", async () => {
  const [before, formula, after] = await placesIn("Take\n$$x$$\ntoo.");
  assert.ok(before.y > formula.y && formula.y > after.y);
  assert.equal(Math.round((formula.left + formula.right) / 2), 298);
  assert.equal(after.left, before.left);
});

Deno.test("a wide formula stays within the margins", async () => {
  const terms = Array(70).fill("x_i");
  const matrix = `\\begin{matrix}${terms.join("&")}\\end{matrix}`;
  for (const markdown of [`$$${terms.join("+")}$$`, `A $${terms.join("+")}$`, `> $$${matrix}$$`]) {
    const places = await placesIn(markdown);
    assert.ok(places.length > 0);
    assert.deepEqual(places.filter(({ left, right }) => left < 67.9 || right > 527.5), []);
  }
});

Deno.test("bad TeX keeps its source, and each cause is told once", async () => {
  const { text, warnings } = await readBack("$\\tea$ $\\tea^2$ $\\frac{1$ $\\require{html}$", MATH);
  assert.equal(text, "\\tea \\tea^2 \\frac{1 \\require{html}");
  assert.deepEqual(warnings, [
    "cannot typeset the formula \\tea and 1 more: Undefined control sequence \\tea",
    "cannot typeset the formula \\frac{1: Missing close brace",
    "cannot typeset the formula \\require{html}: Undefined control sequence \\require",
  ]);
});

Deno.test("macros and labels last for their document, and no longer", async () => {
  const markdown = "$\\eqref{a}$ $\\def\\tea{T}$\n\n" +
    "$$\\begin{equation}\\tea\\text{a_b}\\label{a}\\end{equation}$$";
  const { text, warnings } = await readBack(markdown, MATH);
  assert.deepEqual([text.replaceAll(" ", ""), warnings], ["(1)Ta_b(1)", []]);
  assert.equal((await readBack("$\\tea$", MATH)).text, "\\tea");
  const [first, second] = await Promise.all([toPdf(markdown, MATH), toPdf(markdown, MATH)]);
  assert.deepEqual(first, second);
});

Deno.test("without the optional packages a PDF is still made, and warnings name them", async () => {
  const input = `
    import { toPdf } from "@typecase/typecase/pdf";
    await toPdf("No formula.");
    await toPdf("$x$ <svg><circle r=5 /></svg>", {
      extensions: { math: true },
      html: "trust",
      onProblem: ({ message }) => console.log(message),
    });`;
  // The root's lock file names neither, and may not change.
  const { code, out, err } = await deno(["run", "-Aq", "--frozen", "-"], { input });
  assert.deepEqual([code, err], [0, ""]);
  assert.match(out, /^formulas are shown as TeX: .*npm install @mathjax\/src@/m);
  assert.match(out, /^cannot show the image .*npm install svg-to-pdfkit@/m);
});

Deno.test("with brackets, math that is escaped for a page's MathJax is typeset too", async () => {
  const markdown = String.raw`Take \\( \alpha' \\) and \\[\beta\\].`;
  const textWith = async (math) => (await readBack(markdown, { extensions: { math } })).text;
  assert.equal((await textWith({ brackets: true })).replaceAll(" ", ""), "Takeα′andβ.");
  assert.match(await textWith(true), /\\alpha/);
});
