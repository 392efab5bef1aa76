/** Markdown to HTML in this process. `renderHtml` keeps no results, and nobody highlights code. */
import assert from "node:assert/strict";
import { parse, renderHtml } from "@typecase/typecase";
import { nativeParser } from "@typecase/typecase/native";
import { withVersion } from "../machine.ts";
import * as peers from "../peers/renderers.ts";
import { megabytesOf } from "../posts.ts";
import { medians, secondsSince } from "../rounds.ts";
import { above, aim, atLeast, atMost, below, compared } from "../rows.ts";

const PACKAGES = ["satteri", "markdown-it", "markdown-to-jsx", "react-markdown", "react"];

/** A shared core can halve its speed for a second, which is longer than a turn at all posts. */
const PARTS = 9;

export async function measure({ posts, rounds, versions }) {
  versions.push(...PACKAGES.map(withVersion));
  const trees = new Map(posts.map(({ body }) => [body, parse(body)]));
  const fast = await race(posts, 4 * rounds - 3, {
    tree: (text) => renderHtml(trees.get(text)),
    native: (text) => renderHtml(text, { parser: nativeParser }),
    markdownIt: peers.markdownIt,
    toJsx: peers.markdownToJsx,
    toHtml: peers.markdownToJsxHtml,
  });
  trees.clear();
  // These take ten times as long for each post.
  const slow = await race(posts.filter((_, at) => at % 3 === 0), rounds, {
    ours: (text) => renderHtml(text),
    bare: peers.bareParser,
    react: peers.reactMarkdown,
  });

  const speed = (seconds) => megabytesOf(posts) / seconds;
  const bySpeed = (work, ours, peer, theirs, target) =>
    compared(work, "MB/s", speed(ours), [peer, speed(theirs)], target);
  const standard = "text to HTML, default parser, every third post";
  const native = "text to HTML, native parser";
  return [
    bySpeed("parsed tree to HTML", fast.tree, "markdown-it", fast.markdownIt, atLeast(2)),
    compared(standard, "s", slow.ours, ["bare fromMarkdown", slow.bare], atMost(1.2)),
    compared(standard, "s", slow.ours, ["react-markdown", slow.react], below(1)),
    bySpeed(native, fast.native, "markdown-it", fast.markdownIt, above(1)),
    bySpeed(native, fast.native, "markdown-to-jsx with React", fast.toJsx, above(1)),
    bySpeed(native, fast.native, "markdown-to-jsx/html", fast.toHtml, above(1)),
    // Blackfriday, which is written in Go, is about this much faster than markdown-it.
    bySpeed(native, fast.native, "markdown-it", fast.markdownIt, aim(atLeast(2.7))),
  ];
}

/** The seconds that each renderer takes for all the posts, once it is warm. */
function race(posts, rounds, renderers) {
  const texts = posts.map(({ body }) => body).filter((text) => text.trim());
  const contenders = Object.entries(renderers).map(([name, render]) => {
    const sample = texts.slice(0, 100);
    const made = sample.map((text) => render(text))
      .filter((result) => result.children?.length || /<\/\w+>/.test(result));
    assert.ok(made.length > sample.length / 2, `${name} made nothing of most posts`);
    return [name, (part) => {
      const start = performance.now();
      for (let at = part; at < texts.length; at += PARTS) render(texts[at]);
      return secondsSince(start);
    }];
  });
  return medians(rounds, Object.fromEntries(contenders), PARTS);
}
