import assert from "node:assert/strict";
import { renderToString } from "preact-render-to-string";
import * as client from "../../components/client.ts";
import { highlight } from "../../lib/plugins/highlight/mod.ts";
import { mathml } from "../../lib/plugins/math/mod.ts";
import { LimitError, Markdown, MarkdownProvider, prepare, renderHtml } from "../../mod.ts";
import { assertHtml } from "../support/html.ts";
import { EVERY_NODE } from "../support/samples.ts";
import { warningsOf } from "../support/warnings.ts";

const { Prepared, rawHtml } = client;
const components = { strong: ({ children }) => <mark>{children}</mark> };
const RAW = "<kbd onclick=x>**a**</kbd>";

Deno.test("the client's Markdown shows raw HTML as text, skips it, or reads it with rawHtml()", () => {
  const drawn = (props) => renderToString(<client.Markdown {...props}>{RAW}</client.Markdown>);
  assert.equal(drawn({ html: "trust" }), "<p>&lt;kbd onclick=x><strong>a</strong>&lt;/kbd></p>");
  assert.equal(drawn({ html: "skip" }), "<p><strong>a</strong></p>");
  assert.equal(drawn({ plugins: [rawHtml()] }), "<p><kbd><strong>a</strong></kbd></p>");
});

Deno.test("with rawHtml(), the client's Markdown draws every node as the main one does", () => {
  const { text, options } = EVERY_NODE;
  assert.equal(
    renderToString(<client.Markdown {...options} plugins={[rawHtml()]}>{text}</client.Markdown>),
    renderToString(<Markdown {...options}>{text}</Markdown>),
  );
});

Deno.test("a prepared tree is plain JSON, and each way of drawing it gives the same", async () => {
  const text = `${EVERY_NODE.text}\n\n~~~js\nlet a\n~~~\n\n${RAW} $x^2$`;
  const options = { ...EVERY_NODE.options, plugins: [highlight(), mathml()] };
  const tree = await prepare(text, options);
  const sent = JSON.parse(JSON.stringify(tree));
  assert.deepEqual(sent, tree);
  const expected = renderHtml(text, { ...options, components });
  assert.equal(renderHtml(tree, { components }), expected);
  assert.equal(renderToString(<Markdown tree={tree} components={components} />), expected);
  assert.equal(renderToString(<Prepared tree={sent} components={components} />), expected);
});

Deno.test("Prepared takes a provider's overrides, and components for raw tags", async () => {
  const elements = { "x-y": ({ n, sourceText }) => <i>{n}{sourceText}</i> };
  const tree = JSON.parse(JSON.stringify(await prepare("**a** <x-y n=1>*b*</x-y>", { elements })));
  const html = renderToString(
    <MarkdownProvider components={components}>
      <Prepared tree={tree} elements={elements} class="c" />
    </MarkdownProvider>,
  );
  assert.equal(html, '<div class="c"><p><mark>a</mark> <i>1*b*</i></p></div>');
});

Deno.test("Prepared does not draw a tag that passed for a component which it lacks", async () => {
  const elements = { script: () => null, iframe: () => null };
  const tree = await prepare("a <script>b</script><iframe src=/c>", { elements });
  let html;
  assert.deepEqual(warningsOf(() => html = renderToString(<Prepared tree={tree} />)), [
    "typecase: <Prepared> leaves out the tag <script>; give it the elements that prepare had",
    "typecase: <Prepared> leaves out the tag <iframe>; give it the elements that prepare had",
  ]);
  assert.equal(html.trim(), "<p>a b</p>");
});

Deno.test("only Prepared trusts a tree that has been through JSON", async () => {
  const tree = JSON.parse(JSON.stringify(await prepare("[a](javascript:b)", { html: "trust" })));
  assert.equal(renderToString(<Markdown tree={tree} />), "<p>a</p>");
  assert.equal(renderToString(<Prepared tree={tree} />), '<p><a href="javascript:b">a</a></p>');
});

Deno.test("prepare awaits a transform, and a call that cannot names prepare", async () => {
  const plugins = [{
    async transform(tree) {
      await Promise.resolve();
      tree.children.reverse();
    },
  }];
  assertHtml(renderHtml(await prepare("a\n\nb", { plugins })), "<p>b</p><p>a</p>");
  assert.throws(
    () => renderHtml("a", { plugins }),
    /plugins\[0\] returns a promise.*await prepare/,
  );
});

const LINES = {
  "*Tea* &\n[cake](/c)": '<em>Tea</em> &amp; <a href="/c">cake</a>',
  "1. Intro": "1. Intro",
  "# of cups": "# of cups",
  "> 5 `min`": "> 5 <code>min</code>",
  "---": "—",
  "[a]: /b": "[a]: /b",
  '    "One"\n\nTwo^[c]': "“One” Two^[c]",
  "<b>a</b>": "<b>a</b>",
  "<div>a</div>b": "<div>a</div>b",
  "": "",
};
for (const [text, html] of Object.entries(LINES)) {
  Deno.test(`inline draws ${JSON.stringify(text)} as one line with no block`, () => {
    const drawn = renderToString(<Markdown inline classes={{ root: "prose" }}>{text}</Markdown>);
    assert.equal(drawn, html);
  });
}

Deno.test("an inline text's class goes on a span, and its image does not stand alone", async () => {
  const image = ({ node }) => String(node.standalone);
  const html = renderToString(<Markdown inline class="a" components={{ image }}>![](b)</Markdown>);
  assert.equal(html, '<span class="a">false</span>');
  assert.equal(renderToString(<Prepared inline tree={await prepare("*a*")} />), "<em>a</em>");
});

Deno.test("a fallback takes the place of text that passes a limit, and of no other fault", () => {
  const deep = ">".repeat(200);
  const drawn = (props) => renderToString(<Markdown {...props}>{deep}</Markdown>);
  assert.equal(drawn({ fallback: <i>Too deep.</i> }), "<i>Too deep.</i>");
  assert.equal(drawn({ fallback: (error) => error.option }), "limits.depth");
  assert.equal(drawn({ fallback: null }), "");
  assert.throws(() => drawn({}), LimitError);
  assert.throws(() => drawn({ fallback: "a", limits: { depth: -1 } }), TypeError);
});
