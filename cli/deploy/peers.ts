/** The heavy optional packages, which only a site that uses them is to fetch. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILES } from "../config.ts";

export const PEERS = [
  { name: "pagefind", range: "^1.6.0", feature: "search" },
  { name: "sharp", range: "^0.35.0", feature: "photos" },
];

/** A site makes no PDF, so it never needs these. */
export const PDF_PEERS = ["@mathjax/src", "svg-to-pdfkit"];

/** Goes by the config's text, which may import a Typecase that has yet to be copied. */
export function peersOf(site: string): string[] {
  const file = CONFIG_FILES.map((name) => join(site, name)).find(existsSync);
  const code = file ? readFileSync(file, "utf8").replace(/^\s*\/\/.*/gm, "") : "";
  return PEERS
    .filter(({ feature }) => new RegExp(`\\b${feature}["']?\\s*(?::(?!\\s*false)|\\()`).test(code))
    .map(({ name, range }) => `npm:${name}@${range}`);
}
