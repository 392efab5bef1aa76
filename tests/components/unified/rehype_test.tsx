import assert from "node:assert/strict";
import { unified } from "unified";
import { mmark } from "../../../components/mmark/mod.ts";
import { rehype } from "../../../components/unified/mod.ts";
import { highlight } from "../../../lib/plugins/highlight/mod.ts";
import { defaultComponents, prepare, renderHtml, tableOfContents, walk } from "../../../mod.ts";
import { blogOf, pageOf, post } from "../../support/blog.ts";
import { assertHtml } from "../../support/html.ts";
import { EVERY_NODE } from "../../support/samples.ts";
import * as it from "../../support/unified_packages.ts";

/** A rehype plugin that calls `change` on each element. */
const each = (change) =>
  rehype(() => (tree) => walk(tree, (node) => void (node.type === "element" && change(node))));

const TEXT = `${EVERY_NODE.text}
- [x] *a*
  - b

3. [ ] *c*

4. d

| a |
| -: |
| *e* |

<details open><summary>*f*</summary><input type="checkbox" value="1" checked></details>
`;
const OPTIONS = {
  ...EVERY_NODE.options,
  allow: { tags: ["input"], attributes: { "*": ["type", "value", "checked"] } },
};

/** The types whose overrides fire, and the page. */
function overridden(text, options) {
  const fired = new Set();
  const components = Object.fromEntries(
    Object.entries(defaultComponents).map(([type, Default]) => [type, (props) => {
      fired.add(type);
      return <Default {...props} />;
    }]),
  );
  delete components.text;
  return { html: renderHtml(text, { ...options, components }), fired: [...fired].sort() };
}

Deno.test("a plugin sees the page that the default components draw", () => {
  const text = TEXT.replace(/\$\$\n.*\n\$\$|\$tex\$|4\/5|<!--.*-->/g, "");
  let seen;
  const look = rehype(() => (tree) =>
    void (seen = unified().use(it.rehypeStringify).stringify(tree))
  );
  const html = renderHtml(text, { ...OPTIONS, plugins: [look] });
  assertHtml(seen, html);
  assert.equal(html, renderHtml(text, OPTIONS));
});

Deno.test("every node is itself again after a plugin has changed something inside it", () => {
  const mark = each((element) => {
    if (/^(?:em|kbd|a|td)$/.test(element.tagName) && element.properties.role !== "doc-noteref") {
      element.properties.dataSeen = "";
    }
  });
  const [before, after] = [[], [mark]].map((plugins) => overridden(TEXT, { ...OPTIONS, plugins }));
  assert.deepEqual(after.fired, before.fired);
  assert.match(after.html, /<em data-seen/);
  assert.equal(after.html.replace(/ data-seen(?:="")?/g, ""), before.html);
});

Deno.test("a copy of the tree is known again too", () => {
  const plugins = [rehype(() => (tree) => structuredClone(tree))];
  assert.deepEqual(overridden(TEXT, { ...OPTIONS, plugins }), overridden(TEXT, OPTIONS));
});

Deno.test("an override gets the attributes and the address that a plugin gave", () => {
  const plugins = [each(({ properties }) => {
    properties.className = [...properties.className ?? [], "seen"];
    if (properties.href) Object.assign(properties, { href: "/b", rel: ["me"] });
  })];
  const link = ({ node, children, ...rest }) => <a href={node.url} {...rest}>{children}!</a>;
  assertHtml(
    renderHtml("[a](/a)", { plugins, components: { link }, classes: { link: "own" } }),
    '<p class="seen"><a href="/b" class="seen own" rel="me">a!</a></p>',
  );
});

Deno.test("code that is coloured in place still meets its override, and replaced code does not", async () => {
  const components = {
    code: (props) => <defaultComponents.code {...props} title={props.node.value} />,
  };
  const drawn = async (plugin) =>
    renderHtml(await prepare("```js\nlet a\n```", { plugins: [plugin, highlight()] }), {
      components,
    });
  assertHtml(
    await drawn(rehype(it.rehypeHighlight)),
    '<pre title="let a"><code class="hljs language-js"><span class="hljs-keyword">let</span> a\n</code></pre>',
  );
  assert.match(
    await drawn(rehype(it.rehypePrettyCode, { theme: "nord" })),
    /^<figure(?!.*title=).*color:#/,
  );
  assert.match(await drawn(each(() => {})), /title="let a".*token keyword/);
});

Deno.test("a node whose inner parts were changed is drawn as the plugin left it", () => {
  const caption = { type: "element", tagName: "caption", properties: {}, children: [] };
  const plugins = [each((element) => {
    if (element.tagName === "table") element.children.unshift(caption);
    if (element.tagName === "input") delete element.properties.disabled;
  })];
  const { html, fired } = overridden("| a |\n| - |\n\n- [ ] **b**", { plugins });
  assert.match(html, /<table><caption>.*<li class="task-list-item"><input (?!.*disabled)/s);
  assert.deepEqual(fired.filter((type) => /^(?:table|list|strong)/.test(type)), [
    "list",
    "strong",
    "tableCell",
    "tableRow",
  ]);
});

Deno.test("the author's HTML has met the sanitizer, and the plugin's is trusted", () => {
  const tags = [];
  const style = {
    type: "element",
    tagName: "style",
    children: [{ type: "text", value: "a > b {}" }],
  };
  const plugins = [
    each((element) => tags.push([element.tagName, element.properties])),
    rehype(() => (tree) =>
      void tree.children.push(style, { type: "raw", value: '<i style="top:0">c</i>' })
    ),
  ];
  const html = renderHtml('<div onclick="x" class="a b"><script>x</script></div>', { plugins });
  assert.deepEqual(tags, [["div", { className: ["a", "b"] }]]);
  assert.equal(html, '<div class="a b"></div><style>a > b {}</style><i style="top:0">c</i>');
});

Deno.test("another plugin's nodes keep their components", () => {
  const text = "A> Hosts *may* wait [@RFC1035].";
  const mark = each(({ tagName, properties }) => tagName === "em" && (properties.lang = "en"));
  assert.equal(
    renderHtml(text, { plugins: [mmark(), mark] }),
    renderHtml(text, { plugins: [mmark()] }).replace("<em>", '<em lang="en">'),
  );
});

Deno.test("rehype-katex sets our own math, and links to headings have our ids", () => {
  const plugins = [rehype(it.rehypeKatex), rehype(it.rehypeAutolinkHeadings)];
  const html = renderHtml("# A {#b}\n\n$c$ $$d$$", {
    extensions: { math: true },
    idPrefix: "p-",
    plugins,
  });
  assert.match(html, /href="#p-b".*<p><span class="katex">.*<span class="katex-display">/s);
});

Deno.test("a call that cannot await a rehype plugin names prepare", () => {
  const plugins = [highlight(), rehype(() => () => Promise.resolve())];
  assert.throws(
    () => renderHtml("a", { plugins }),
    /plugins\[1\] returns a promise.*await prepare/,
  );
});

Deno.test("a blog awaits Shiki for its pages, lists and feeds, and reports a plugin's messages", async () => {
  const complains = () => (tree, file) => void file.message(file.path, tree.children[0].position);
  const plugins = [rehype(it.rehypeShiki, { theme: "nord", langs: ["js"] }), rehype(complains)];
  const blog = blogOf({ "posts/a.md": post("```js\nlet a\n```") }, { markdown: { plugins } });
  for (const path of ["posts/a.html", "", "feed.json"]) {
    assert.match(await pageOf(blog, path), /shiki nord/);
  }
  assert.deepEqual(blog.check().map(({ kind, file, message }) => [kind, file, message]), [
    ["warning", "posts/a.md", "posts/a.md"],
  ]);
});

Deno.test("a title has a formula once, and no sign from a plugin's link", () => {
  const link = { content: { type: "text", value: "#" } };
  const plugins = [rehype(it.rehypeKatex), rehype(it.rehypeAutolinkHeadings, link)];
  assert.equal(
    tableOfContents("# A $x^2$", { extensions: { math: true }, plugins })[0].text,
    "A x2",
  );
});

Deno.test("an author's comment stays hidden through a plugin that parses the tree again", () => {
  const plugins = [rehype(it.rehypeRaw)];
  assertHtml(renderHtml("<!-- private --><b>a</b>", { plugins }), "<b>a</b>");
});

Deno.test("an author's tag does not become trusted when a plugin forgets where it came from", async () => {
  const plugins = [each((element) => element.data = {})];
  const tree = await prepare("<script>a</script>", { plugins, elements: { script: () => null } });
  assert.deepEqual([tree.children[0].tagName, tree.children[0].trusted], ["script", false]);
});

Deno.test("code whose lines a plugin has wrapped gains no empty line", () => {
  const wrap = each((code) => {
    if (code.tagName !== "code") return;
    code.children = [{ type: "element", tagName: "div", properties: {}, children: code.children }];
  });
  assert.equal(
    renderHtml("~~~\na\n~~~", { plugins: [wrap] }),
    "<pre><code><div>a\n</div></code></pre>",
  );
});
