import assert from "node:assert/strict";
import { h } from "preact";
import { refractor } from "refractor/core";
import zig from "refractor/zig";
import { highlight } from "../../../../lib/plugins/highlight/mod.ts";
import { parse, renderHtml } from "../../../../mod.ts";
import { select } from "../../../support/html.ts";

const fence = (info, code) => `~~~~${info}\n${code}\n~~~~`;
const coloured = (info, code, options) =>
  renderHtml(fence(info, code), { plugins: [highlight(options)] });
const tokens = (html, kind) =>
  select(html, "span").filter((span) => span.class.split(" ").includes(kind))
    .map(({ text }) => text);
const marked = (html) => select(html, "mark").map(({ text }) => text);

for (
  const [info, code, kind, word] of [
    ["rust", "fn main() {}", "keyword", "fn"],
    ["rs", "fn main() {}", "keyword", "fn"],
    ["rust,ignore", "fn main() {}", "keyword", "fn"],
    ["{python}", "def f(): 1", "keyword", "def"],
    ["{{python}}", "def f(): 1", "keyword", "def"],
    ["{.python .numberLines}", "def f(): 1", "keyword", "def"],
    ["{ #one .python }", "def f(): 1", "keyword", "def"],
    ["{code-cell} ipython3", "def f(): 1", "keyword", "def"],
    ["{r, echo=FALSE}", "if (a) b", "keyword", "if"],
    ["{r setup}", "if (a) b", "keyword", "if"],
    ["toml", 'name = "tea"', "string", '"tea"'],
    ["sh", "ls # all", "comment", "# all"],
    ["console", "$ ls", "shell-symbol", "$"],
    ["ts", "type A = 1", "keyword", "type"],
    ["tsx", "const a = <b id={1} />", "attr-name", "id"],
    ["json", '{"a": 1}', "property", '"a"'],
    ["diff", "-a\n+b", "deleted-sign", "-a"],
    ["SQL", "SELECT 1", "keyword", "SELECT"],
    ["html", "<script>let a</script>", "keyword", "let"],
  ]
) {
  Deno.test(`${info} is coloured out of the box`, () => {
    assert.deepEqual(tokens(coloured(info, code), kind), [word]);
  });
}

Deno.test("an unknown language, or none, stays plain", () => {
  for (
    const info of ["", "text", "zig", "constructor", "__proto__", "extend", "{zig}", "{note} sh"]
  ) {
    assert.equal(coloured(info, "let a = <b>"), renderHtml(fence(info, "let a = <b>")));
  }
});

Deno.test("the code's text is unchanged", () => {
  const code = '\n\t<a b="&amp;">/* 茶\r\n\r\n*/ `${x}` <?php 1 ?>\n```js\nlet a\n```\n';
  for (const info of ["html", "js", "php", "md", "diff", "tsx {1-3,8}", "{2}"]) {
    const textOf = (html) => select(html, "pre")[0].text;
    assert.equal(textOf(coloured(info, code)), textOf(renderHtml(fence(info, code))), info);
  }
});

Deno.test("lines are marked from {1,3-4}, however it is spaced", () => {
  for (const info of ["ts {1,3-4}", "ts{1,3-4}", "ts{1, 4 - 3}", "{1,3,4}", "what {1,3-4,3}"]) {
    assert.deepEqual(marked(coloured(info, "a\nb\nc\nd\ne")), ["a", "c", "d"], info);
  }
  assert.deepEqual(marked(coloured('ts title="{1}" {2}', "a\nb")), ["b"]);
  assert.equal(select(coloured("ts{1}", "a"), "code")[0].class, "language-ts");
});

Deno.test("a range may run past the block", () => {
  assert.deepEqual(marked(coloured(`ts {0,2-${"9".repeat(400)},70}`, "a\nb\nc")), ["b", "c"]);
});

Deno.test("a token that crosses a marked line keeps its colour on each line", () => {
  const html = coloured("ts {2}", "/* a\nb\nc */");
  assert.deepEqual([marked(html), tokens(html, "comment")], [["b"], ["/* a", "b", "c */"]]);
});

Deno.test("a token is cut at each line end, whether or not a line is marked", () => {
  assert.deepEqual(tokens(coloured("ts", "/* a\n\nc */"), "comment"), ["/* a", "c */"]);
});

Deno.test("a huge block or line stays plain, and keeps its marks", () => {
  for (const rest of ["let b\n".repeat(4000), "'".repeat(1001)]) {
    const html = coloured("ts {1}", `let a\n${rest}`);
    assert.deepEqual([marked(html), tokens(html, "token")], [["let a"], []]);
  }
});

Deno.test("more languages and aliases belong to one plugin alone", () => {
  const options = { languages: [zig], aliases: { Z: "zig" } };
  assert.deepEqual(tokens(coloured("z", "const a = 1;", options), "keyword"), ["const"]);
  assert.deepEqual(tokens(coloured("zig", "const a = 1;"), "token"), []);
  assert.equal(refractor.registered("zig"), false);
});

Deno.test("a block's colours do not depend on the blocks before it", () => {
  const draw = () => coloured("markdown", "```lua\nlocal a\n```") + coloured("go", "a <? b ?>");
  const before = draw();
  coloured("lua", "local a");
  coloured("php", "<?php echo 1;");
  assert.equal(draw(), before);
});

Deno.test("a grammar that fails or loses text leaves the code plain", () => {
  const withHook = (hook) =>
    Object.assign((prism) => {
      prism.languages.odd = { keyword: /a/ };
      prism.hooks.add("after-tokenize", hook);
    }, { displayName: "odd" });
  for (const hook of [() => assert.fail(), (env) => env.tokens.pop()]) {
    assert.equal(
      coloured("odd", "a b", { languages: [withHook(hook)] }),
      renderHtml(fence("odd", "a b")),
    );
  }
});

Deno.test("bad options are refused", () => {
  assert.throws(() => highlight({ languages: ["zig"] }), /list of grammars/);
  assert.throws(() => highlight({ aliases: { a: "zig" } }), /"a" names an unknown language, "zig"/);
});

Deno.test("an override of code gets coloured children, and the tree is left alone", () => {
  const tree = parse(fence("ts{1}", "let a"));
  const before = JSON.stringify(tree);
  const code = ({ node, children }) => h("div", { title: node.value }, children);
  const html = renderHtml(tree, { plugins: [highlight()], components: { code } });
  assert.deepEqual([select(html, "div")[0].title, tokens(html, "keyword")], ["let a", ["let"]]);
  assert.equal(JSON.stringify(tree), before);
});

Deno.test("another transform beside highlight() cannot change the tree that was given", () => {
  const tree = parse("a");
  const before = structuredClone(tree);
  const transform = ({ children }) => void (children[0].position.start.line = 9);
  renderHtml(tree, { plugins: [highlight(), { ...highlight(), transform }] });
  assert.deepEqual(tree, before);
});

Deno.test("a tree that is given is coloured and left as it was, or refused if too deep", () => {
  const tree = parse("> > ~~~js{1}\n> > let a\n> > ~~~");
  const before = structuredClone(tree);
  const plugins = [highlight()];
  assert.match(renderHtml(tree, { plugins }), /<span class="token keyword">let<\/span>/);
  assert.deepEqual(tree, before);
  assert.throws(() => renderHtml(tree, { plugins, limits: { depth: 1 } }), /depth/);
});
