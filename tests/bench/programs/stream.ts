/** Draws a text as it grows, in a DOM, and prints the seconds and the bytes that stay in memory. */
import { Markdown } from "@typecase/typecase/client";
import { parseHTML } from "linkedom";
import PeerMarkdown from "markdown-to-jsx/react";
import { h, render } from "preact";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { secondsSince } from "../rounds.ts";

const [name, updates, ...files] = Deno.args;
const { document, window } = parseHTML("<!DOCTYPE html><html><body><div></div></body></html>");
Object.assign(globalThis, { document, window });
const place = document.querySelector("div");

/** Each draws with its own framework. With no text, it unmounts. */
function drawer() {
  if (name !== "peer") {
    return (text) => render(text && h(Markdown, { streaming: true }, text), place);
  }
  const root = createRoot(place);
  const options = { optimizeForStreaming: true };
  return (text) =>
    flushSync(() => root.render(text && createElement(PeerMarkdown, { options }, text)));
}
const draw = drawer();

function stream(text) {
  const start = performance.now();
  for (let step = 1; step <= updates; step++) {
    draw(text.slice(0, Math.ceil(text.length * step / updates)));
  }
  const seconds = secondsSince(start);
  if (place.textContent.length < text.length / 3) {
    throw new Error(`${name} drew too little`);
  }
  draw(null);
  return seconds;
}

function heap() {
  globalThis.gc();
  return Deno.memoryUsage().heapUsed;
}

const texts = files.map((file) => Deno.readTextFileSync(file));
const streamAll = (title) => texts.reduce((sum, text) => sum + stream(`${title}\n\n${text}`), 0);

// A first pass warms up the compiler. A forced collection makes it drop code, so that comes later.
streamAll("Warm-up.");
const seconds = streamAll("Time.") / texts.length;
const before = heap();
streamAll("Memory.");
console.log(JSON.stringify({ seconds, kept: Math.max(1000, heap() - before) }));
// React's scheduler would keep the process alive.
if (name === "peer") Deno.exit(0);
