import assert from "node:assert/strict";
import { attributeLists } from "../../../lib/plugins/attribute_lists.ts";
import { renderHtml } from "../../../mod.ts";

const html = (text, mode = "trust") =>
  renderHtml(text, { plugins: [attributeLists()], html: mode }).replaceAll("\n", "");

Deno.test("an attribute list goes to the span or block that it touches", () => {
  for (
    const [text, right] of [
      ['[a](/b){:target="_blank"} c', '<p><a href="/b" target="_blank">a</a> c</p>'],
      ["*a*{: .x.y}{:#z}", '<p><em class="x y" id="z">a</em></p>'],
      ["a\n{: .x}\n{: .y}", '<p class="x y">a</p>'],
      ["{: .x}\na", '<p class="x">a</p>'],
      ["> a\n{: .x}", '<blockquote class="x"><p>a</p></blockquote>'],
      ["# a\n{: #x}\n\nb", '<h1 id="x">a</h1><p>b</p>'],
      ["# a\n{:.no_toc}\nb", '<h1 id="a" class="no_toc">a</h1><p>b</p>'],
      ["{: .x}\n- a", '<ul class="x"><li>a</li></ul>'],
      ["|a|\n|-|\n{: .x}", '<table class="x"><thead><tr><th>a</th></tr></thead></table>'],
      ["## a { #x .y }", '<h2 id="x" class="y">a</h2>'],
      ["![a](b){ .x }", '<p><img src="b" alt="a" class="x"/></p>'],
      ["> a {.x}", '<blockquote><p class="x">a</p></blockquote>'],
      ["* Contents\n{:toc}\n\na", "<p>a</p>"],
    ]
  ) assert.equal(html(text), right);
});

Deno.test("code, and braces that hold no attributes, stay as typed", () => {
  for (
    const text of [
      "`a`{:b=>2}",
      "a {: .x} b",
      "a {x}",
      "a {.x} b",
      "a {x=1}",
      "`{: .x}`",
      "    a\n    {: .x}",
    ]
  ) {
    assert.equal(html(text), renderHtml(text).replaceAll("\n", ""));
  }
});

Deno.test("the sanitizer checks what an attribute list sets", () => {
  assert.equal(html('*a*{: onclick="x()"}', "sanitize"), "<p><em>a</em></p>");
});
