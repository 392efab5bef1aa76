import assert from "node:assert/strict";
import { mmark } from "../../../../components/mmark/mod.ts";
import { renderHtml } from "../../../../mod.ts";

const options = { plugins: [mmark()], extensions: { smartPunctuation: false } };
const html = (text) => renderHtml(text, options).replaceAll("\n", "");

Deno.test("a backslash stays before a mark that Mmark does not escape", () => {
  assert.equal(html(String.raw`'\' \% \, \/ \; \= \?`), String.raw`<p>'\' \% \, \/ \; \= \?</p>`);
  assert.equal(html(String.raw`\* \\' \$ [\@a]`), String.raw`<p>* \' $ [@a]</p>`);
});

const LISTS = {
  "1. a\n  * b\n  * c\n2. d": "<ol><li>a<ul><li>b</li><li>c</li></ul></li><li>d</li></ol>",
  "- a\n 1. b\n   - c\n- d": "<ul><li>a<ol><li>b<ul><li>c</li></ul></li></ol></li><li>d</li></ul>",
  "> 1. a\n>   - b": "<blockquote><ol><li>a<ul><li>b</li></ul></li></ol></blockquote>",
  "a.  b\n  - c": '<ol type="a"><li>b<ul><li>c</li></ul></li></ol>',
  "  - a\n  - b\n- c\n - d": "<ul><li>a</li><li>b</li><li>c<ul><li>d</li></ul></li></ul>",
  "1. a\n 2. b": "<ol><li>a</li><li>b</li></ol>",
  "1. a\n  * * *": "<ol><li>a</li></ol><hr/>",
  "1. a\n\n  b": "<ol><li>a</li></ol><p>b</p>",
};

Deno.test("a list is nested if its marker stands right of the marker above", () => {
  for (const [text, expected] of Object.entries(LISTS)) assert.equal(html(text), expected, text);
});
