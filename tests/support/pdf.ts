import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { toPdf } from "../../lib/files/pdf.ts";
import { getDocumentProxy, getResolvedPDFJS } from "./packages.ts";

/** Writes a PDF, and reads it back with PDF.js. A page's last item is its number. */
export async function readBack(markdown, options = {}) {
  const warnings = [];
  const bytes = await toPdf(markdown, {
    onProblem: ({ message }) => warnings.push(message),
    ...options,
  });
  const source = new TextDecoder("latin1").decode(bytes);
  const pdf = await getDocumentProxy(bytes, { verbosity: 0 });
  const pageOf = async (name) => await pdf.getPageIndex((await pdf.getDestination(name))[0]) + 1;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items.filter(({ str }) => str.trim());
    const links = await page.getAnnotations();
    pages.push({
      size: page.view.slice(2).map(Math.round),
      items,
      text: items.slice(0, -1).map(({ str }) => str).join(" "),
      links: await Promise.all(links.map(({ dest, unsafeUrl }) => dest ? pageOf(dest) : unsafeUrl)),
    });
  }
  const outline = await pdf.getOutline();
  await pdf.loadingTask.destroy();
  return { pages, text: pages.map(({ text }) => text).join(" "), outline, warnings, source };
}

/** The drawing operators of all pages. */
export async function operatorsOf(markdown, options = {}) {
  const pdf = Buffer.from(await toPdf(markdown, { onProblem() {}, ...options })).toString("latin1");
  return [...pdf.matchAll(/\/Contents (\d+) 0 R/g)].map(([, id]) => {
    const [, stream] = new RegExp(`\\n${id} 0 obj[^]*?stream\\n([^]*?)\\nendstream`).exec(pdf);
    return inflateSync(Buffer.from(stream, "latin1")).toString("latin1");
  }).join("\n");
}

/** The colours that are filled with, as `#rrggbb`. */
export async function colorsOf(markdown, options) {
  const hex = (share) => Math.round(share * 255).toString(16).padStart(2, "0");
  const fills = (await operatorsOf(markdown, options)).matchAll(/^(\S+) (\S+) (\S+) scn$/gm);
  return new Set(Array.from(fills, ([, ...shares]) => `#${shares.map(hex).join("")}`));
}

/** The glyphs on a PDF's first page, line by line and from the left, without the page's number. */
export async function drawnLines(markdown, options = {}) {
  const bytes = await toPdf(markdown, { onProblem() {}, ...options });
  const pdf = await getDocumentProxy(bytes, { verbosity: 0 });
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await (await pdf.getPage(1)).getOperatorList();
  await pdf.loadingTask.destroy();
  const rows = new Map();
  let [x, y, size, color, isOutlined] = [];
  fnArray.forEach((operator, at) => {
    const args = argsArray[at];
    if (operator === OPS.beginText) isOutlined = false;
    if (operator === OPS.setTextRenderingMode) isOutlined = args[0] === 2;
    if (operator === OPS.setFillRGBColor) color = args[0];
    if (operator === OPS.setFont) size = args[1];
    if (operator === OPS.setTextMatrix) [x, y] = [args[0][4], Math.round(args[0][5] * 10) / 10];
    if (operator !== OPS.showText) return;
    if (!rows.has(y)) rows.set(y, []);
    for (const glyph of args[0]) {
      const left = x;
      x += (glyph.width ?? -glyph) * size / 1000;
      if (typeof glyph === "number") continue;
      const { unicode: text, fontChar: id } = glyph;
      rows.get(y).push({ text, id, left, right: x, color, isOutlined });
    }
  });
  return [...rows].slice(0, -1).map(([y, glyphs]) => {
    glyphs.sort((a, b) => a.left - b.left);
    const text = glyphs.map(({ text }) => text).join("");
    return { glyphs, text, y, left: glyphs[0].left, right: glyphs.at(-1).right };
  });
}
