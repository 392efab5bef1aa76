import assert from "node:assert/strict";
import { mmark, mmarkComponents } from "../../../../components/mmark/mod.ts";
import { toVimdoc } from "../../../../lib/formats/mod.ts";
import { renderHtml } from "../../../../mod.ts";
import { assertHtml, select } from "../../../support/html.ts";

const plugins = [mmark()];

Deno.test("the title block gives a page and a help file their title", () => {
  const text = '%%%\ntitle = "Hosts"\n%%%\n\n.# Abstract';
  assert.equal(select(renderHtml(text, { plugins, page: true }), "title")[0].text, "Hosts");
  assert.match(toVimdoc(text, { plugins }), /^\*document\.txt\*\s+Hosts\n/);
});

Deno.test("asides count as nesting before the text is parsed", () => {
  const unparsed = { fromMarkdown: { transforms: [() => assert.fail("it was parsed")] } };
  assert.throws(() => renderHtml("A>".repeat(40_000), { plugins: [unparsed, mmark()] }), {
    limit: "depth",
  });
});

Deno.test("a component of Mmark's can be wrapped", () => {
  const aside = (props) => <mmarkComponents.aside {...props} title="Note" />;
  const html = renderHtml("A> a", { plugins: [mmark({ components: { aside } })] });
  assertHtml(html, '<aside class="aside" title="Note"><p>a</p></aside>');
});

Deno.test("a reference to an example shows its number", () => {
  const html = renderHtml("(@)  a\n(@tea)  b\n\nSee (@tea).", { plugins });
  assert.equal(select(html, "p").at(-1).text, "See (2).");
});
