import assert from "node:assert/strict";
import { renderHtml } from "../../mod.ts";
import { select } from "../support/html.ts";
import { EVERY_NODE } from "../support/samples.ts";
import { parseXml, textsAt } from "../support/xml.ts";

Deno.test("a complete page has a title and a stylesheet", () => {
  const html = renderHtml("Text", { page: { title: "</title>", stylesheet: "a.css" } });
  assert.match(html, /^<!DOCTYPE html>\n<html lang="en">/);
  assert.equal(select(html, "title")[0].text, "</title>");
  assert.equal(select(html, "link")[0].href, "a.css");
});

Deno.test("a page with no title takes its first heading", () => {
  assert.equal(select(renderHtml("a\n\n## *b* c", { page: true }), "title")[0].text, "b c");
});

Deno.test("a table of contents can come first", () => {
  assert.match(renderHtml("# a", { toc: true, idPrefix: "x" }), /^<nav .*href="#xa".*<\/nav><h1/);
});

Deno.test("an XML parser accepts an XHTML page, whatever the Markdown holds", () => {
  const awkward =
    "\n- [x] ![](a) &nbsp; ]]> \u0001\n\n<!-- a --- b- -->\n\n<script>a < b</script>" +
    '<a:b c:d="1"><x 1="2" e>f</x></a:b><svg><use xlink:href="#a"/></svg>';
  const options = { ...EVERY_NODE.options, html: "trust", xhtml: true, page: true };
  const root = parseXml(renderHtml(EVERY_NODE.text + awkward, options));
  assert.equal(root.attributes.xmlns, "http://www.w3.org/1999/xhtml");
  assert.deepEqual(textsAt(root, "body/script"), ["a < b"]);
});

Deno.test("XHTML spells out empty attributes and closes void tags", () => {
  assert.equal(
    renderHtml("![](a)\\\nb", { xhtml: true }),
    '<p><img src="a" alt="" /><br />\nb</p>',
  );
});

Deno.test("a plugin that a condition has switched off is passed over", () => {
  assert.equal(renderHtml("*a*", { plugins: [false] }), "<p><em>a</em></p>");
});
