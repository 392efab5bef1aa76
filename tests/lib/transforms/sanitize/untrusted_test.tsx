import assert from "node:assert/strict";
import { renderToString } from "preact-render-to-string";
import { highlight } from "../../../../lib/plugins/highlight/mod.ts";
import { LimitError, Markdown, MarkdownProvider, parse, renderHtml } from "../../../../mod.ts";
import { rendersAs, select } from "../../../support/html.ts";

const untrusted = true;

rendersAs({
  "a stranger sets no class, id, name or data": [
    '<div class="fixed inset-0" id="a" data-b="c" role="dialog" aria-hidden="true" tabindex="1" ' +
    'title="d"><a name="e">f</a></div>',
    '<div title="d"><a>f</a></div>',
  ],
  "a stranger's block attributes are dropped too": [
    "{#a .fixed}\nb",
    "<p>b</p>",
    { extensions: { attributes: true } },
  ],
  "a stranger's headings have no ids": [
    "## Reply\n## A {#main}\n<h2>B</h2>",
    "<h2>Reply</h2><h2>A</h2><h2>B</h2>",
    { headingAnchors: true },
  ],
  "a stranger's video waits, and is of a modest size": [
    '<video src="a.mp4" autoplay loop controls width="640" height="99999"></video>',
    '<p><video src="a.mp4" controls width="640"></video></p>',
  ],
  "a stranger's links earn nothing": [
    '[a](/a) <a href="/b" rel="me" target="_top">b</a> www.example.org',
    '<p><a href="/a" rel="nofollow ugc">a</a> <a href="/b" rel="nofollow ugc">b</a> ' +
    '<a href="http://www.example.org" rel="nofollow ugc">www.example.org</a></p>',
  ],
  "your own settings for links and classes still apply": [
    "[a](https://example.org/)",
    '<p><a href="https://example.org/" class="b" rel="nofollow ugc noopener" target="_blank">a</a></p>',
    { classes: { link: "b" }, externalLinks: { rel: ["noopener"], target: "_blank" } },
  ],
  "a stranger's landmarks are plain blocks": ["<nav>a</nav>", "<div>a</div>"],
  "a fence's language is one class": [
    "```a&#32;fixed\nb\n```",
    '<pre><code class="language-a">b\n</code></pre>',
  ],
  "a component gets its props, but nothing to spread over the page": [
    '<x-poll question="a" class="fixed" style="top:0" id="b"></x-poll>',
    '<i question="a"></i>',
    { elements: { "x-poll": (props) => <i {...props} /> } },
  ],
}, { untrusted });

Deno.test("untrusted wins over the trust that the rest of the page has", () => {
  const html = renderToString(
    <MarkdownProvider html="trust" allow={{ attributes: { "*": ["style"] } }}>
      <Markdown untrusted>{'<b style="top:0" onclick="x()">a</b><script>b</script>'}</Markdown>
    </MarkdownProvider>,
  );
  assert.equal(html, "<p><b>a</b></p>");
});

Deno.test("a plugin's classes stay", () => {
  assert.match(renderHtml("```js\nlet a\n```", { untrusted, plugins: [highlight()] }), /keyword/);
});

Deno.test("an untrusted render leaves its tree as it was", () => {
  const tree = parse("## A {#b}");
  renderHtml(tree, { untrusted });
  assert.equal(renderHtml(tree), '<h2 id="b">A</h2>');
});

const NOTED = "a[^1] b[^1]\n\n[^1]: c";
const twice = () =>
  renderToString(
    <>
      <Markdown untrusted>{NOTED}</Markdown>
      <Markdown untrusted>{NOTED}</Markdown>
    </>,
  );

Deno.test("the footnotes of two comments share no id, though their text is the same", () => {
  const strings = renderHtml(NOTED, { untrusted }) + renderHtml(NOTED, { untrusted });
  for (const page of [strings, twice()]) {
    const ids = select(page, "*").flatMap(({ id }) => id ?? []);
    assert.equal(new Set(ids).size, 6);
    assert.deepEqual(new Set(select(page, "a").map(({ href }) => href.slice(1))), new Set(ids));
  }
});

Deno.test("those ids are the same again in a component, or with an idPrefix", () => {
  assert.equal(twice(), twice());
  const options = { untrusted, idPrefix: "c7-" };
  assert.equal(renderHtml(NOTED, options), renderHtml(NOTED, options));
});

Deno.test("a comment has lower limits, which can be raised", () => {
  for (const text of ["word ".repeat(20_000), ">".repeat(30) + "a"]) {
    assert.throws(() => renderHtml(text, { untrusted }), LimitError);
    assert.equal(
      renderHtml(text, { untrusted, limits: { size: 1e6, depth: 40 } }),
      renderHtml(text),
    );
  }
});
