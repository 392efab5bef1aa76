/** Draws the file in the way that the arguments name, and prints the HTML or the refusing limit. */
import { h } from "preact";
import { render } from "preact-render-to-string";
import { highlight } from "../../lib/plugins/highlight/mod.ts";
import { mathml } from "../../lib/plugins/math/mod.ts";
import { LimitError, Markdown, renderHtml } from "../../mod.ts";

const [way, file] = Deno.args;
const text = Deno.readTextFileSync(file);
const options = { plugins: [highlight(), mathml()] };
try {
  console.log(way === "Markdown" ? render(h(Markdown, options, text)) : renderHtml(text, options));
} catch (error) {
  if (!(error instanceof LimitError)) throw error;
  console.log(`refused: ${error.limit}`);
}
