import assert from "node:assert/strict";
import { finish } from "../../../lib/transforms/finish.ts";
import { renderHtml } from "../../../mod.ts";
import { blogOf, pageOf, post } from "../../support/blog.ts";
import { select } from "../../support/html.ts";

function removalsIn(text, options = {}) {
  const removals = [];
  finish(text, options, { report: (removal) => removals.push(removal) });
  return removals;
}

Deno.test("each removal names the narrowest setting that keeps the thing", () => {
  const text = '<iframe></iframe><svg><path/></svg><b style="top:0" onclick="x"></b>' +
    '<input type="checkbox"><script></script>\n\n[a](geo:1) [b](javascript:x)';
  assert.deepEqual(removalsIn(text, { schemes: ["https"] }).map(({ remedy }) => remedy), [
    { allow: { tags: ["iframe"] } },
    { allow: { tags: ["svg"] } },
    { allow: { tags: ["svg"] } },
    { allow: { attributes: { b: ["style"] } } },
    { html: "trust" },
    { allow: { tags: ["input"], attributes: { input: ["type"] } } },
    { html: "trust" },
    { schemes: ["https", "geo"] },
    { html: "trust" },
  ]);
});

const KEPT_BY_THE_REMEDY = [
  '<iframe src="https://example.org/"></iframe>',
  '<font color="red">a</font>',
  '<b style="top:0">a</b>',
  "<my-tag>a</my-tag>",
  "[a](geo:1,2)",
  "<script>a</script>",
];
for (const text of KEPT_BY_THE_REMEDY) {
  Deno.test(`the remedy for ${text} works when pasted, and keeps what was allowed before`, () => {
    const files = { "posts/a.md": post(`${text}\n\n<svg></svg> [b](https://example.com/)`) };
    const markdown = { allow: { tags: ["svg"] } };
    const [{ message }, ...others] = blogOf(files, { markdown }).check();
    assert.deepEqual(others, []);
    const pasted = new Function(`return { ${message.split("to keep it, use ")[1]} }`)();
    assert.deepEqual(blogOf(files, { markdown: { ...markdown, ...pasted.markdown } }).check(), []);
  });
}

Deno.test("a removed tag is reported on the line where it begins", () => {
  const text = 'a\n\n<div title="b\nc">Vec<T>\n<blink\n>d</blink><font color=red>\n</div>';
  for (const options of [{}, { elements: { "x-y": () => null } }]) {
    assert.deepEqual(removalsIn(text, options).map(({ line }) => line), [5, 6]);
  }
});

Deno.test("what Markdown itself leaves out is reported too", () => {
  const text = "a|b\n-|-\n`c|d`|e\n\nf[^1]\n\n[^1]: g\n[^1]: h\n[^2]: i\n\n<?php j ?>";
  assert.deepEqual(removalsIn(text).map(({ what, line }) => [what, line]), [
    ["the markup <?php", 11],
    ["a cell beyond the table's last column", 3],
    ["the footnote [^1]", 8],
    ["the footnote [^2]", 9],
  ]);
});

Deno.test("a removal is cosmetic only if a reader misses no content", () => {
  const text = '<div><b style="top:0">a</b><font>b</font><style>c</style>' +
    '<iframe src="/d"></iframe><x-chart id="e"></x-chart><script>f</script></div>';
  assert.deepEqual(
    removalsIn(text).filter(({ cosmetic }) => !cosmetic).map(({ what }) => what),
    ["the tag <iframe>", "the tag <x-chart>", "the tag <script>"],
  );
});

Deno.test("in a blog, a removed embed leaves a link to its web address", async () => {
  const text = '<iframe src="https://example.com/v" title="A talk"></iframe>\n\n' +
    'See <embed src="//example.com/a.pdf">.\n\n<iframe src="javascript:x()"></iframe>';
  const page = await pageOf(blogOf({ "posts/a.md": post(text) }), "posts/a.html");
  const links = select(page, "a").filter(({ href }) => /example\.com|script/.test(href));
  assert.deepEqual(links.map(({ href, text }) => [href, text]), [
    ["https://example.com/v", "A talk"],
    ["//example.com/a.pdf", "example.com/a.pdf"],
  ]);
  assert.equal(renderHtml(text), "<p>See .</p>");
});
