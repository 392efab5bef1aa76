import assert from "node:assert/strict";
import { remark } from "../../../components/unified/mod.ts";
import { toText } from "../../../lib/formats/mod.ts";
import { mathml } from "../../../lib/plugins/math/mod.ts";
import { renderHtml } from "../../../mod.ts";
import { assertHtml, select } from "../../support/html.ts";
import { EVERY_NODE } from "../../support/samples.ts";
import * as it from "../../support/unified_packages.ts";
import { warningsOf } from "../../support/warnings.ts";

const REPEATED = `${EVERY_NODE.text}
- [x] $3 and $5, 10~20 and 30~40, **注意：**~~这里~~, https://example.org/a。好 a@b.org ^[A note.]
`;

for (
  const [name, options] of Object.entries({ "": {}, " beside mathml()": { plugins: [mathml()] } })
) {
  Deno.test(`remark-gfm and remark-math change nothing where their syntax is on${name}`, () => {
    const all = { ...EVERY_NODE.options, ...options };
    const plugins = [remark(it.remarkGfm), remark(it.remarkMath), ...all.plugins ?? []];
    assert.equal(renderHtml(REPEATED, { ...all, plugins }), renderHtml(REPEATED, all));
  });
}

Deno.test("remark-gfm and remark-math bring their syntax where it is off", () => {
  const plugins = [remark([it.remarkGfm, it.remarkMath])];
  assertHtml(
    renderHtml("~~a~~ $b$", { preset: "commonmark", plugins }),
    '<p><del>a</del> <span class="math inline">\\(b\\)</span></p>',
  );
});

Deno.test("a preset, a list and a plugin with its options all work", () => {
  const emoji = [it.remarkEmoji, { padSpaceAfter: true }];
  for (const preset of [{ plugins: [it.remarkBreaks, emoji] }, [it.remarkBreaks, emoji]]) {
    assertHtml(renderHtml(":tea:!\nb", { plugins: [remark(preset)] }), "<p>🍵 !<br>b</p>");
  }
  assertHtml(renderHtml(":tea:!", { plugins: [remark(emoji)] }), "<p>🍵 !</p>");
  assert.throws(() => remark(undefined), /remark\(\) takes a remark plugin or preset/);
});

Deno.test("remark-toc's links reach every heading, with chosen ids and a prefix too", () => {
  const text =
    "## Contents\n\n## A -- b\n\n## Set {#Set.up}\n\n## Use\n\n## Use {#use}\n\n## 茶 `x`";
  const html = renderHtml(text, { idPrefix: "p-", plugins: [remark(it.remarkToc)] });
  const ids = select(html, "h2").slice(1).map(({ id }) => `#${id}`);
  assert.deepEqual(ids, ["#p-a----b", "#p-Set.up", "#p-use-1", "#p-use", "#p-茶-x"]);
  assert.deepEqual(select(html, "a").map(({ href }) => decodeURI(href)), ids);
});

Deno.test("front matter that a plugin reads is in no output", () => {
  assert.equal(toText("---\na: b\n---\nc", { plugins: [remark(it.remarkFrontmatter)] }), "c\n");
});

Deno.test("a node whose hName is a key of elements goes to that component", () => {
  const named = () => (tree) => {
    const [note] = tree.children;
    for (const node of [note, note.children[0].children[1]]) {
      node.data = { hName: node.name, hProperties: node.attributes };
    }
  };
  const options = {
    plugins: [remark(it.remarkDirective), remark(named)],
    elements: {
      Note: ({ children, ...rest }) => <aside {...rest}>{children}</aside>,
      key: ({ children }) => <kbd>{children}</kbd>,
    },
    components: { strong: ({ children }) => <b>{children}</b> },
  };
  assertHtml(
    renderHtml(":::note{kind=tip onclick=x}\nPress :key[**a**].\n\n<div>b</div>\n:::", options),
    '<aside kind="tip"><p>Press <kbd><b>a</b></kbd>.</p><div>b</div></aside>',
  );
});

Deno.test("plugins share a real vfile, whose messages are passed on", () => {
  const first = () => (_, file) => void (file.data.length = String(file).length);
  const second = () => (tree, file) => {
    file.message(`${file.data.length} is short`, { place: tree.children[1].position, ruleId: "r" });
  };
  const plugins = [remark(first), remark(second)];
  assert.deepEqual(warningsOf(() => renderHtml("a\n\nb", { plugins })), [
    "typecase: line 3: 4 is short (r)",
  ]);
  const fails = () => (_, file) => file.fail("no tea");
  assert.throws(() => renderHtml("a", { plugins: [remark(fails)] }), { reason: "no tea" });
});

Deno.test("what a remark plugin makes meets the sanitizer", () => {
  const adds = () => (tree) =>
    void tree.children.push({ type: "html", value: "<script>a</script>" });
  assert.equal(renderHtml("b", { plugins: [remark(adds)] }), "<p>b</p>");
});
