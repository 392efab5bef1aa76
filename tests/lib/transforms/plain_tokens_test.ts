import assert from "node:assert/strict";
import { Tokenizer } from "parse5";
import { readPlainTokens } from "../../../lib/transforms/raw_html/plain_tokens.ts";
import { finish } from "../../../lib/transforms/finish.ts";
import { renderHtml } from "../../../mod.ts";

function createLog() {
  const tokens = [];
  const onText = (chars) =>
    tokens.push(typeof tokens.at(-1) === "string" ? tokens.pop() + chars : chars);
  const onToken = (token) => Boolean(tokens.push(token));
  return { tokens, onText, onTag: onToken, onComment: onToken };
}

function byParse5(source) {
  const { tokens, onText, onTag, onComment } = createLog();
  const onCharacter = ({ chars }) => onText(chars);
  const handler = { onStartTag: onTag, onEndTag: onTag, onComment, onCharacter, onEof() {} };
  new Tokenizer({}, { ...handler, onWhitespaceCharacter: onCharacter }).write(source, true);
  return tokens;
}

/** What is read, and what is left. */
const CASES = {
  "tags and text": ['<p class="a b">Tea,\n<x-y hidden data-n=\'"1">\'>hot</x-y >.</p>', ""],
  "a slash before the end": ['<br/><img src="a/" />', ""],
  "the common references": ['<a title="&lt;&amp;lt;">&quot;a&#39; &#x27;b&gt; & c</a>', ""],
  "comments": ["<!----><!-- a-b <i> --><!-- <!-->", ""],
  "another reference in text": ["<b>", "a &copy; b</b>"],
  "another reference in a value": ["a", '<a href="?b&copy=1">'],
  "a capital in a tag": ["a", "<bR>"],
  "a capital in an attribute": ["a", '<b iD="c">'],
  "a value with no quotes": ["a", "<a href=b/>"],
  "space around the equals sign": ["a", '<a href = "b">'],
  "attributes that touch": ["a", '<a id="b"class="c">'],
  "an attribute that is repeated": ["a", '<a id="b" id="c">'],
  "very many attributes": ["a", `<a ${[..."abcdefghijklmnopqrstuvwxyz"].join(" ")}>`],
  "a tag that is cut short": ["a", '<a href="b>c'],
  "a less-than sign": ["a ", "< b"],
  "a comment that ends at once": ["a", "<!-->b-->"],
  "a comment with a third dash": ["a", "<!-- b --->"],
  "a comment that ends in a bang": ["a", "<!-- b --!>c-->"],
  "a carriage return": ["", "<b>a\r\n</b>"],
};

for (const [name, [plain, rest]] of Object.entries(CASES)) {
  Deno.test(`plain HTML ${rest ? "ends at" : "has"} ${name}, and is read as parse5 reads it`, () => {
    const log = createLog();
    assert.equal(readPlainTokens(plain + rest, log), plain.length);
    assert.deepEqual(log.tokens, byParse5(plain));
  });
}

Deno.test("lines are counted on across the point where plain HTML ends", () => {
  const lines = [];
  const text = 'Tea.\n\n<div>\n<b style="a">b</b>\n<i\nstyle=c>d</i>\n<u style="e">f</u>\n</div>';
  finish(text, {}, { report: ({ line }) => lines.push(line) });
  assert.deepEqual(lines, [4, 5, 7]);
});

Deno.test("a component that follows plain HTML gets its own source", () => {
  const elements = { "x-y": ({ sourceText }) => `[${sourceText}]` };
  const html = renderHtml("<div><b>a</b><x-y>b &amp; c</x-y></div>", { elements });
  assert.equal(html, "<div><b>a</b>[b &amp;amp; c]</div>");
});

Deno.test("tags in a textarea that follows plain HTML are text", () => {
  const html = renderHtml("<div><b>a</b><textarea><i>b</i></textarea></div>", { html: "trust" });
  assert.equal(html, "<div><b>a</b><textarea>&lt;i>b&lt;/i></textarea></div>");
});
