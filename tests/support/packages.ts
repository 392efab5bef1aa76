/**
 * The packages that only tests need. They are named here and locked in tests/deno.lock, since all
 * that the root's deno.json or lock file names is fetched for those who use Typecase.
 */
export * as fc from "npm:fast-check@^5.0.1";
export { parseAtomFeed, parseFeed, parseJsonFeed, parseRssFeed } from "npm:feedsmith@^2.0.0";
export { slug } from "npm:github-slugger@^2.0.0";
export { parseHTML } from "npm:linkedom@^0.18.15";
export { cjkFriendlyExtension } from "npm:micromark-extension-cjk-friendly@^2.0.2";
export { gfmStrikethroughCjkFriendly } from "npm:micromark-extension-cjk-friendly-gfm-strikethrough@^2.0.1";
export { html, svg } from "npm:property-information@^7.1.0";
export { SaxesParser } from "npm:saxes@^6.0.0";
export { getDocumentProxy, getResolvedPDFJS } from "npm:unpdf@^2.2.3";

/** `./photos` imports it by a computed name, which no lock file would learn of. */
// deno-lint-ignore no-import-prefix
export const loadSharp = () => import("npm:sharp@^0.35.0");

/** Search imports it by a computed name, which no lock file would learn of. */
// deno-lint-ignore no-import-prefix
export const loadPagefind = () => import("npm:pagefind@^1.6.0");

/** The PDF imports these two by a computed name, which no lock file would learn of. */
// deno-lint-ignore no-import-prefix
export const loadMathJax = () => import("npm:@mathjax/src@^4.1.0/js/mathjax.js");
// deno-lint-ignore no-import-prefix
export const loadSvgToPdf = () => import("npm:svg-to-pdfkit@^0.1.8");
