import assert from "node:assert/strict";
import { renderHtml, tableOfContents } from "../../../mod.ts";
import { rendersAs, select } from "../../support/html.ts";

const PROSE = [
  "Returns Vec<String> or Option<Box<T>>.",
  "Returns Vec<U>, Cow<B>, Pin<P> or Vec<Table>.",
  "Run git clone <url> <path> with <your key here> set.",
  "Cast <T as Trait>::x, and end with </rpc>.",
  "Run cp <source> <output> at <time>.",
  "A <script> tag, a <style> tag and a <table> here.",
  "Use <b> or <a>, not <font>.",
  "It holds if a<b and c>d, or i<s or s>j.",
  "Write <?php echo 1 ?> below <!DOCTYPE html> there.",
  "<style> tags hold CSS.",
  "<title> names a page.",
  "<iframe> embeds a page.",
  "<!-- more is missing its end",
  "<?php starts a program.",
  "<your-key>",
];
for (const text of PROSE) {
  Deno.test(`${text} is shown as typed, and the next paragraph is Markdown`, () => {
    const html = renderHtml(`${text}\n\n[Next].\n\n[next]: /n`);
    assert.deepEqual(select(html, "p").map(({ text }) => text), [text, "Next."]);
    assert.deepEqual(select(html, "*").length, 3);
  });
}

rendersAs({
  "a placeholder stays in a tight list": ["- <name>\n- b", "<ul><li>&lt;name></li><li>b</li></ul>"],
  "a placeholder stays inside raw HTML": [
    "<div>Vec<String> &amp; <b>b</b></div>",
    "<div>Vec&lt;String> &amp; <b>b</b></div>",
  ],
  "a placeholder stays where tags are skipped": [
    "Vec<String> <b>b</b>",
    "<p>Vec&lt;String> b</p>",
    { html: "skip" },
  ],
  "a tag that is cut short is text": ['<div>a <b title="c\nd', '<div>a &lt;b title="c\nd</div>'],
  "an unknown tag that is closed goes, and the unclosed one stays": [
    "<x> and <x>a</x> <y/>",
    "<p>&lt;x> and a </p>",
  ],
  "a tag that touches its words is markup, closed or not": [
    "a<br>b <b>c",
    "<p>a<br>b <b>c</b></p>",
  ],
  "items need no end tags": ["<ul><li> a<li> b</ul>", "<ul><li> a</li><li> b</li></ul>"],
  "the names in a drawing are not prose": [
    "<div><svg><g><circle r=1></svg></div>",
    '<div><svg><g><circle r="1"></circle></g></svg></div>',
    { allow: { tags: ["svg"] } },
  ],
  "a style that is only mentioned does not reach a later one's end": [
    "<style> holds CSS.\n\n*a*\n\n<style>p {}</style>\n\nb",
    "<p>&lt;style> holds CSS.</p><p><em>a</em></p><p>b</p>",
  ],
  "a script that writes a script still goes whole": [
    '<script>write("<script>")</script>\n\na',
    "<p>a</p>",
  ],
  "an unclosed style keeps its words where it is a block by CommonMark's rule": [
    "<style> holds CSS.",
    "<p>&lt;style> holds CSS.</p>",
    { preset: "gfm" },
  ],
  "an unclosed frame is removed, and nothing else": [
    '<iframe src="/a">\n<b>b</b>\n\nc',
    "\n<b>b</b><p>c</p>",
  ],
  "an unclosed video holds its sources and no more": [
    '<video controls>\n<source src="a.mp4">\n\nAfter.',
    '<video controls><source src="a.mp4">\n</video><p>After.</p>',
  ],
  "words after an unclosed table stay after it": [
    "<table><tr><td>a</td></tr>\n\nb",
    "<table><tbody><tr><td>a</td></tr></tbody></table><p>b</p>",
  ],
  "a self-closed tag is empty": [
    '<div><div class="a" /><a name="b"/>c</div>\n\nd',
    '<div><div class="a"></div><a name="b"></a>c</div><p>d</p>',
  ],
  "a slash before text and an end tag is ignored": [
    '<a href="/a"/>b</a> c',
    '<p><a href="/a">b</a> c</p>',
  ],
  "trusted HTML is read as a browser reads it": [
    "Vec<String> a <style> b\n\n<h2>c</h2>\n\n<style> d\n\n*e*",
    "<p>Vec<string> a <style></style> b</string></p><h2>c</h2><style> d\n\n*e*</style>",
    { html: "trust" },
  ],
  "a raw heading gets an id, after Markdown's have theirs": [
    '<h2 align="center">\n  Set\n  up\n</h2>\n\n## Set up',
    '<h2 align="center" id="set-up-1">\n  Set\n  up\n</h2><h2 id="set-up">Set up</h2>',
  ],
  "a raw heading gets no id where Markdown's get none": [
    "<h2>a</h2>",
    "<h2>a</h2>",
    { preset: "gfm" },
  ],
  "a picture may be of any type but SVG": [
    "![a](data:image/jpg;base64,AA) ![b](data:image/svg+xml,x)",
    '<p><img src="data:image/jpg;base64,AA" alt="a"> b</p>',
  ],
});

Deno.test("a tag named in elements is meant, and gets its source as it was written", () => {
  const elements = { chart: ({ sourceText }) => <pre>{sourceText}</pre>, url: () => "URL" };
  const html = renderHtml("<div><x> <chart>A<T> B</chart></div>\n\na <url>", { elements });
  assert.equal(html, "<div>&lt;x> <pre>A&lt;T> B</pre></div>\n<p>a URL</p>");
});

Deno.test("a raw heading is in the contents", () => {
  const entries = tableOfContents("<div><h2>Install</h2></div>\n\n## Use");
  assert.deepEqual(entries.map(({ id }) => id), ["install", "use"]);
});
