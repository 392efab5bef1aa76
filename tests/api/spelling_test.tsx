/** @jsxRuntime automatic */
/** @jsxImportSource preact */
import assert from "node:assert/strict";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import * as core from "@typecase/typecase";
import { writeSite } from "@typecase/typecase/files";
import * as formats from "@typecase/typecase/formats";
import { highlight } from "@typecase/typecase/highlight";
import { mathml } from "@typecase/typecase/math";
import { mmark } from "@typecase/typecase/mmark";
import { toPdf } from "@typecase/typecase/pdf";
import { warningsOf } from "../support/warnings.ts";

const { createBlog, Markdown, MarkdownProvider, parse, renderHtml, TableOfContents } = core;
const blog = (options) => createBlog({ url: "https://example.org/", files: [], ...options });
const drawn = (component) => (text, props) => renderToString(h(component, props, text));

const TAKE_OPTIONS = {
  ...formats,
  toPdf,
  parse,
  renderHtml,
  tableOfContents: core.tableOfContents,
  Markdown: drawn(Markdown),
  MarkdownProvider: drawn(MarkdownProvider),
  TableOfContents: drawn(TableOfContents),
  createBlog: (_, markdown) => blog({ markdown }),
};

const SLIPS = [
  [{ presett: "gfm" }, /presett"; did you mean preset\?/],
  [{ preset: "gmf" }, /preset cannot be "gmf"; did you mean gfm\?/],
  [{ html: "sanitise" }, /html cannot be "sanitise"; did you mean sanitize\?/],
  [{ html: ["skip"] }, /html cannot be \["skip"\]/],
  [{ html: true }, /html cannot be true; .*trust/],
  [{ extensions: { tabels: true } }, /extensions\.tabels"; did you mean tables\?/],
  [{ extensions: ["math"] }, /extensions must be like \{ \w+: … \}, but received \["math"\]/],
  [{ extensions: { smartPunctuation: { quote: "de" } } }, /did you mean quotes\?/],
  [{ extensions: { autoHeadingIds: "githb" } }, /did you mean github\?/],
  [{ limits: { dept: 5 } }, /limits\.dept"; did you mean depth\?/],
  [{ allow: { tag: ["svg"] } }, /allow\.tag"; did you mean tags\?/],
  [{ labels: { warnig: "!" } }, /labels\.warnig"; did you mean warning\?/],
  [{ externalLinks: { taget: "_blank" } }, /did you mean target\?/],
  [{ skip: ["links", "image"] }, /skip cannot be "image"; did you mean images\?/],
  [{ plugins: [{ transfrom() {} }] }, /plugins\[0\]\.transfrom"; did you mean transform\?/],
];

for (const [name, call] of Object.entries(TAKE_OPTIONS)) {
  Deno.test(`${name} names a misspelt option, and the right one`, async () => {
    for (const [options, message] of SLIPS) {
      await assert.rejects(async () => await call("a", options), message);
    }
  });

  Deno.test(`${name} takes the options that are shared by all`, async () => {
    await call("# a", {
      components: { strong: () => null },
      elements: { "x-y": () => null },
      classes: { link: "a" },
      labels: blog().site.labels,
      plugins: [{ name: "mine" }],
      unset: undefined,
    });
  });
}

Deno.test("each function names a slip in its own options", async () => {
  for (
    const [call, meant] of [
      [() => renderHtml("a", { xhmtl: true }), "xhtml"],
      [() => renderHtml("a", { page: { titel: "a" } }), "title"],
      [() => drawn(Markdown)("a", { className: "a" }), "class"],
      [() => drawn(TableOfContents)("a", { maxdepth: 2 }), "maxDepth"],
      [() => blog({ pagesize: 2 }), "pageSize"],
      [() => blog({ feed: { sise: 2 } }), "size"],
      [() => blog({ feed: { content: "ful" } }), "full"],
      [() => blog({ labels: { readmore: "a" } }), "readMore"],
      [() => blog({ layouts: { snipet: () => null } }), "snippet"],
      [() => writeSite(blog(), "unused", { strikt: true }), "strict"],
      [() => formats.toText("a", { colour: true }), "color"],
      [() => formats.toText("a", { color: { haeding: "red" } }), "heading"],
      [() => formats.toLatex("a", { pages: true }), "page"],
      [() => toPdf("a", { landscpe: true }), "landscape"],
      [() => toPdf("a", { styles: { body: { colour: "#000" } } }), "color"],
      [() => highlight({ langauges: [] }), "languages"],
      [() => mmark({ includes: () => "" }), "include"],
      [() => mmark({ components: { asside: () => null } }), "aside"],
    ]
  ) await assert.rejects(async () => await call(), new RegExp(`did you mean ${meant}\\?`));
  assert.throws(() => mathml({ macros: {} }), /takes no options/);
});

Deno.test("parse takes the options of renderHtml", () => {
  assert.deepEqual(parse("a", { page: true, toc: true, xhtml: true }), parse("a"));
});

Deno.test("a format ignores elements", () => {
  const text = "<script>a</script>\n\nb";
  assert.equal(formats.toText(text, { elements: { script: () => null } }), "b\n");
});

Deno.test("the props that JSX adds are no options", () => {
  const props = { key: 1, ref: {}, __source: {}, __self: {}, children: "a" };
  assert.equal(renderToString(h(() => Markdown(props))), "<p>a</p>");
});

Deno.test("the class of <Markdown> goes on its root, beside that of classes", () => {
  assert.equal(renderToString(<Markdown class="x">a</Markdown>), '<div class="x"><p>a</p></div>');
  assert.equal(
    drawn(Markdown)("a", { class: "x", classes: { root: "y" } }),
    '<div class="y x"><p>a</p></div>',
  );
});

Deno.test("a key that was meant for a node type is pointed out, once", () => {
  const run = () => {
    renderHtml("a", { components: { h1: () => null }, classes: { inlinecode: "a" } });
    formats.toSlack("a", { handlers: { haeding: () => "" } });
  };
  assert.deepEqual(warningsOf(run), [
    "typecase: components.h1 is an HTML tag, but the keys are node types; did you mean heading?",
    "typecase: classes.inlinecode is not a node type; did you mean inlineCode?",
    "typecase: handlers.haeding is not a node type; did you mean heading?",
  ]);
  assert.deepEqual(warningsOf(run), []);
});

Deno.test("a plugin's node types pass in silence", () => {
  const plugins = [mmark(), { components: { line: () => null } }];
  const classes = { aside: "a", line: "a", mark: "a", textDirective: "a", wikiLink: "a" };
  assert.deepEqual(warningsOf(() => renderHtml("a", { plugins, classes })), []);
});

Deno.test("a key that is like no option is ignored, with one warning", () => {
  const [warning, ...more] = warningsOf(() => {
    assert.equal(renderHtml("a", { zebra: 1 }), "<p>a</p>");
    assert.equal(drawn(Markdown)("a", { zebra: 1 }), "<p>a</p>");
  });
  assert.match(warning, /the unknown option "zebra" is ignored/);
  assert.deepEqual(more, []);
});

Deno.test("a plugin in a form that does nothing is named, once, with the right form", () => {
  const attacher = () => (tree) => void tree.children.pop();
  const plugins = [attacher, [attacher, {}], { transform: attacher }, { plugins: [attacher] }];
  const run = () => assert.equal(renderHtml("a", { plugins }), "<p>a</p>");
  const warnings = warningsOf(run);
  assert.deepEqual(warnings.map((warning) => /: (.*), so it does nothing/.exec(warning)[1]), [
    "plugins[0] is a function",
    "plugins[1] is a list",
    "plugins[3] is a preset",
    "plugins[2].transform returns a function",
  ]);
  assert.match(warnings[0], /plugins: \[highlight\(\)\]/);
  assert.deepEqual(warningsOf(run), []);
});

Deno.test("a prop of react-markdown's is answered with what takes its place", () => {
  assert.throws(() => drawn(Markdown)("a", { skipHtml: true }), /use html: "skip"/);
  assert.throws(() => drawn(Markdown)("a", { allowedElements: [] }), /use components: /);
  const [warning] = warningsOf(() => drawn(Markdown)("a", { urlTransform: String }));
  assert.match(warning, /"urlTransform" is ignored; in its place, use resolveUrl/);
});
