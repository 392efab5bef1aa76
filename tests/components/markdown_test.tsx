import assert from "node:assert/strict";
import { fromMarkdown } from "mdast-util-from-markdown";
import { renderToString } from "preact-render-to-string";
import { Markdown, MarkdownProvider, parse, renderHtml } from "../../mod.ts";
import { assertHtml } from "../support/html.ts";
import { EVERY_NODE } from "../support/samples.ts";

const { text, options } = EVERY_NODE;

function deepFreeze(value) {
  if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

Deno.test("the tests run with the JSX mode and the parser's build that were asked for", () => {
  const asFresh = Deno.env.has("TYPECASE_TEST_AS_FRESH");
  assert.equal("tpl" in (<p />).props, asFresh);
  // Only the development build minds that a tokenizer closes a token which it never opened.
  const tokenize = (effects) => effects.exit("data");
  assert.throws(
    () => fromMarkdown("@", { extensions: [{ text: { 64: { tokenize } } }] }),
    { name: asFresh ? "Assertion" : "TypeError" },
  );
});

Deno.test("text, a tree and the component give the same HTML", () => {
  const html = renderHtml(text, options);
  assert.equal(renderHtml(parse(text, options), options), html);
  assert.equal(renderToString(<Markdown {...options}>{text}</Markdown>), html);
  assert.equal(renderToString(<Markdown {...options} tree={parse(text, options)} />), html);
});

Deno.test("a tree is plain JSON, and rendering never changes it", () => {
  const tree = deepFreeze(parse(text, options));
  assert.deepEqual(JSON.parse(JSON.stringify(tree)), tree);
  const plugins = [{ transform: (root) => void root.children.pop() }];
  for (const html of ["sanitize", "trust", "escape", "skip"]) {
    assert.equal(renderHtml(tree, { ...options, html }), renderHtml(text, { ...options, html }));
    renderHtml(tree, { html, plugins, resolveUrl: () => "/x" });
  }
});

Deno.test("a tree from elsewhere meets the sanitizer, whatever it claims", () => {
  assert.equal(renderHtml(fromMarkdown("<script>x</script>")), "");
  const script = { type: "element", tagName: "script", trusted: true, children: [] };
  assert.equal(renderHtml({ type: "root", children: [script] }), "");
});

Deno.test("a render inside a render shares no state with it", () => {
  const note = "a[^1]\n\n[^1]: b";
  const alone = renderHtml(note);
  let inner;
  const components = { code: () => (inner = renderHtml(note), null) };
  assertHtml(renderHtml(`    code\n\n${note}`, { components }).trim(), alone);
  assert.equal(inner, alone);
});

Deno.test("nearer settings win, key by key", () => {
  const page = (
    <MarkdownProvider html="skip" classes={{ emphasis: "far", strong: "far", link: "far" }}>
      <MarkdownProvider classes={{ strong: "mid", link: "mid" }}>
        <Markdown html={undefined} classes={{ link: "near", strong: undefined }}>
          {`*a* **b** [c](/) <i>d</i>`}
        </Markdown>
      </MarkdownProvider>
    </MarkdownProvider>
  );
  assertHtml(
    renderToString(page),
    '<p><em class="far">a</em> <strong class="mid">b</strong> <a href="/" class="near">c</a> d</p>',
  );
});

Deno.test("children in pieces are joined, and none at all render nothing", () => {
  const name = "*you*";
  assert.equal(renderToString(<Markdown>Hello, {name}</Markdown>), "<p>Hello, <em>you</em></p>");
  assert.equal(renderToString(<Markdown />), "");
});

Deno.test("input that is not Markdown gets a clear error", () => {
  assert.throws(() => renderHtml(undefined), /must be a string, but received undefined/);
  assert.throws(() => renderHtml(Promise.resolve("a")), /await it first/);
  assert.throws(() =>
    renderToString(
      <Markdown>
        <b>a</b>
      </Markdown>,
    ), /must be text/);
  assert.throws(() => renderHtml("a", { preset: "gmf" }), /preset cannot be "gmf"/);
  assert.throws(() => renderHtml("a", { html: true }), /html cannot be true; use sanitize, trust/);
});
