import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { toPdf } from "../../lib/files/pdf.ts";
import { getDocumentProxy } from "./packages.ts";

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
