import assert from "node:assert/strict";
import { parse, renderHtml } from "../../../mod.ts";

const asHeading = (source, { gfm }) => ({
  type: "root",
  children: [{ type: "heading", depth: gfm ? 2 : 1, children: [{ type: "text", value: source }] }],
});

Deno.test("a parser gets normalized text, and its tree is refined", () => {
  assert.equal(renderHtml("\ufeffa...\r\n", { parser: asHeading }), '<h2 id="a">a…\n</h2>');
  assert.equal(renderHtml("a", { parser: asHeading, preset: "commonmark" }), "<h1>a</h1>");
});

Deno.test("a parser may decline", () => {
  assert.equal(renderHtml("*a*", { parser: () => {} }), "<p><em>a</em></p>");
});

Deno.test("syntax beyond GFM, or only a part of GFM, goes to the default parser", () => {
  for (
    const [text, options] of [
      ["a\n: b", {}],
      ["a^[b]", {}],
      ["**「中」**文", {}],
      ["$a$", { extensions: { math: true } }],
      ["a", { extensions: { tables: false } }],
      ["[a]", { resolveReference: () => ({ url: "/a" }) }],
      ["a", { plugins: [{ micromark: {} }] }],
    ]
  ) assert.deepEqual(parse(text, { ...options, parser: asHeading }), parse(text, options));
});

Deno.test("marks in a block of raw HTML keep no text from a parser, unless they shape it", () => {
  const isKept = (text) => {
    const position = { start: { offset: 0 }, end: { offset: text.length } };
    const tree = { type: "root", children: [{ type: "html", value: text, position }] };
    return parse(text, { parser: () => tree }) === tree;
  };
  assert.deepEqual(["<p>a~b^[c]\n: d", "<!-- a", "<a href=/a/b>"].map(isKept), [
    true,
    false,
    false,
  ]);
});

Deno.test("costly marks that only a code block excuses never reach a parser", () => {
  const tree = parse("```\n" + "a_".repeat(100_000), { parser: () => assert.fail() });
  assert.equal(tree.children[0].type, "code");
});

Deno.test("a bad parser is named", () => {
  assert.throws(() => parse("a", { parser: "native" }), /parser must be a function.*"native"/);
  assert.throws(() => parse("a", { parser: () => "<p>" }), /parser must return an mdast root/);
  assert.throws(() => parse("a", { parser: () => Promise.resolve() }), /parser returns a promise/);
});

Deno.test("a parser that hands out the same tree again gets the same result", () => {
  const tree = parse("[a](a.html)");
  const draw = () => renderHtml("", { parser: () => tree, urlPrefix: "/p/" });
  assert.deepEqual([draw(), draw()], Array(2).fill('<p><a href="/p/a.html">a</a></p>'));
});
