import assert from "node:assert/strict";
import { checkPlainNodes } from "../../../lib/limits/plain_nodes.ts";
import { highlight } from "../../../lib/plugins/highlight/mod.ts";
import { mathml } from "../../../lib/plugins/math/mod.ts";
import { createBlog, parse, renderHtml, walk } from "../../../mod.ts";
import { dataTable, ORDINARY } from "../../support/big_documents.ts";
import { dated } from "../../support/folder.ts";

const REFUSAL = { name: "LimitError", limit: "nodes", message: /nodes limit .* limits\.nodes$/ };

function nodesOf(text) {
  let nodes = -1;
  walk(parse(text), () => void nodes++);
  return nodes;
}

Deno.test("a document may have as many nodes as the limit, however it is cut", () => {
  for (const text of ["Tea, *hot*.", dataTable(300), "- tea\n".repeat(2000)]) {
    const nodes = nodesOf(text);
    assert.match(renderHtml(text, { limits: { nodes } }), /^</);
    assert.throws(() => parse(text, { limits: { nodes: nodes - 1 } }), REFUSAL);
  }
});

Deno.test("padded cells, raw tags and a tree that is handed in count as nodes", () => {
  const wide = `${"|a".repeat(10)}\n${"|-".repeat(10)}\n${"b\n".repeat(10)}`;
  for (const input of [wide, "<div>" + "<br>".repeat(100), parse("a\n\n".repeat(60))]) {
    assert.throws(() => renderHtml(input, { limits: { nodes: 100 } }), REFUSAL);
    assert.match(renderHtml(input, { limits: { nodes: 200 } }), /^</);
  }
});

Deno.test("an unpadded table of 13,000 rows is accepted", () => {
  const [table] = parse("a|b|c|d\n-|-|-|-\n" + "1|2|3|4\n".repeat(13_000)).children;
  assert.equal(table.children.length, 13_001);
});

Deno.test("a text with far too many nodes is refused before it is parsed", () => {
  const resolveReference = () => assert.fail("it was parsed");
  const blocks = ["- a\n", "a\n\n", "a\\\nb\n\n", "a *b* c\n\n"];
  for (
    const rest of [
      dataTable(54_000),
      ...blocks.map((block) => block.repeat(2e6 / block.length)),
    ]
  ) {
    assert.throws(() => parse(`[a][b]\n\n${rest}`, { resolveReference }), REFUSAL);
  }
});

const SAMPLES = {
  ...Object.fromEntries(Object.entries(ORDINARY).map(([name, make]) => [name, make(200)])),
  "cells of code and links": "a|b\n-|-\n" + "`a`|[b](c)\n".repeat(200),
  "hard breaks": "a\\\nb  \nc\n\n- d  \n- e  \nf\n\n# g  \nh\n\n".repeat(200),
  "a fenced table": `~~~\na\n\n${dataTable(200)}~~~\n`,
  "a list in a comment": `<!--\n\n${"- a\n".repeat(200)}-->\n`,
};
for (const [name, sample] of Object.entries(SAMPLES)) {
  Deno.test(`the count before parsing is not too high for ${name}`, () => {
    // The spaces make the text long enough to be counted. A table's delimiter row counts as a row.
    const text = `${sample}\n\n${" ".repeat(100_000)}`;
    assert.doesNotThrow(() => checkPlainNodes(text, nodesOf(sample) + 10, true));
  });
}

Deno.test("a long block that cannot be cut counts for more than its nodes", () => {
  const limits = { nodes: 50_000 };
  assert.equal(parse(dataTable(2800), { limits }).children.length, 1);
  assert.throws(() => parse(dataTable(2800).replace(/^/gm, "> "), { limits }), REFUSAL);
});

const DRAWING = [
  [highlight(), "~~~js\nlet a = 1;\n~~~\n\n", "<code", "token keyword", /code is left plain/],
  [mathml(), "$$\na + b\n$$\n\n", 'class="math', "<math", /formulas are left as TeX/],
];
for (const [plugin, block, each, drawn, message] of DRAWING) {
  Deno.test(`a plugin that runs out of nodes warns that ${message.source}`, async () => {
    const blog = createBlog({
      url: "https://example.org/",
      files: [{ path: "posts/a.md", content: dated(block.repeat(10)) }],
      markdown: { plugins: [plugin], limits: { nodes: 60 } },
    });
    const html = renderHtml(blog.posts[0].tree);
    const count = (part) => html.split(part).length - 1;
    assert.equal(count(each), 10);
    assert.ok(count(drawn) > 0 && count(drawn) < 10, html);
    const problems = await blog.check();
    assert.equal(problems.filter((problem) => message.test(problem.message)).length, 1);
  });
}
