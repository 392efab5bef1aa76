import assert from "node:assert/strict";
import { formatProblem, toProblem } from "../../../lib/errors/problem.ts";
import { inlineWork, worstInlineWork } from "../../../lib/limits/inline_work.ts";
import { createBlog, LimitError, parse, renderHtml } from "../../../mod.ts";
import { COSTLY, ORDINARY, times } from "../../support/big_documents.ts";

function refusal(input, options) {
  try {
    renderHtml(input, options);
  } catch (error) {
    assert.ok(error instanceof LimitError, error);
    return error;
  }
  assert.fail("it was accepted");
}

const MARKS = "*a_ ".repeat(5000);

Deno.test("the error names the limit, its value, its option and the line", () => {
  const error = refusal("Tea.\n\n" + ">".repeat(5000));
  assert.deepEqual(
    [error.name, error.limit, error.maximum, error.option, error.line],
    ["LimitError", "depth", 100, "limits.depth", 3],
  );
  assert.match(formatProblem(toProblem("a.md", error)), /^a\.md:3: .* 100; .*limits\.depth$/);
});

Deno.test("a blog counts the error's line from the top of the file", () => {
  const content = `---\ntitle: A\ndate: 2021-01-16\n---\nTea.\n\n${MARKS}`;
  const blog = createBlog({
    url: "https://example.org/",
    files: [{ path: "posts/a.md", content }],
  });
  assert.throws(() => blog.posts[0].tree, { line: 7, message: /limits\.work/ });
});

Deno.test("size is counted in bytes of UTF-8", () => {
  assert.equal(renderHtml("茶茶", { limits: { size: 6 } }), "<p>茶茶</p>");
  assert.equal(refusal("茶茶a", { limits: { size: 6 } }).limit, "size");
  assert.equal(refusal("a".repeat(2 ** 21 + 1)).limit, "size");
});

Deno.test("each limit can be lowered, and Infinity lifts it", () => {
  const inputs = {
    size: "a".repeat(2 ** 21 + 1),
    depth: ">".repeat(101),
    work: "*a ".repeat(6500),
    output: COSTLY["long definition"](1000),
  };
  for (const [limit, text] of Object.entries(inputs)) {
    assert.equal(refusal(text).limit, limit);
    assert.equal(refusal(text, { limits: { [limit]: 50 } }).maximum, 50);
    assert.ok(renderHtml(text, { preset: "commonmark", limits: { [limit]: Infinity } }));
  }
});

Deno.test("a limit that is misspelt or is no number is an error", () => {
  assert.throws(() => parse("", { limits: { nesting: 5 } }), /"limits.nesting"; use size/);
  assert.throws(() => parse("", { limits: 5 }), /limits must be an object/);
  for (const depth of [NaN, -1, "5", null]) {
    assert.throws(() => parse("", { limits: { depth } }), /limits\.depth must be a number/);
  }
});

const NESTED = {
  "quotes": (n) => "> ".repeat(n) + "a",
  "lists on one line": (n) => "- ".repeat(n) + "a",
  "indented lists": (n) => times(n, (i) => "  ".repeat(i) + "- a\n"),
  "strong emphasis": (n) => "**".repeat(n) + "a" + "**".repeat(n),
  "raw blocks": (n) => "<div>".repeat(n) + "a",
  "raw spans": (n) => "a" + "<span>".repeat(n),
  "quotes around tags": (n) => ">".repeat(50) + "<div>".repeat(n - 50),
};
for (const [name, nest] of Object.entries(NESTED)) {
  Deno.test(`${name} may nest 100 deep, and no deeper`, () => {
    assert.match(renderHtml(nest(100)), /^</);
    assert.equal(refusal(nest(101)).limit, "depth");
    assert.equal(refusal(nest(300)).limit, "depth");
  });
}

Deno.test("a tree that is handed in, or that a plugin makes, is bounded too", () => {
  for (const type of ["blockquote", "paragraph"]) {
    let node = { type: "text", value: "a" };
    for (let level = 0; level < 50_000; level++) node = { type, children: [node] };
    const tree = { type: "root", children: [node] };
    assert.equal(refusal(tree).limit, "depth");
    assert.equal(refusal("a", { plugins: [{ transform: () => tree }] }).limit, "depth");
  }
});

const REFUSED = {
  work: {
    "unmatched emphasis": MARKS,
    "many medium paragraphs": COSTLY["medium paragraphs"](100_000),
    "brackets": "[a] ".repeat(40_000),
    "unclosed links": "[ (](".repeat(5000),
    "unclosed comments": "a <!--".repeat(5000),
    "escaped backticks": "\\``".repeat(5000),
    "nested images": COSTLY["nested images"](1000),
    "dots in a URL": COSTLY["dots in a URL"](20_000),
    "lazy lines": COSTLY["lazy lines"](20_000),
    "blank lines in a deep list": COSTLY["blank lines in a deep list"](20_000),
    "thousands of attributes": COSTLY["attributes"](50_000),
    "marks in a heading": `# ${MARKS}`,
    "marks in a cell": `a|b\n-|-\n${MARKS}|c`,
    "marks below a definition": `[a]: b\n${MARKS}`,
    "marks after a fence that is a code span": "``` a`\n" + MARKS,
    "marks after a fence in a comment": "<!--\n```\n-->\n" + MARKS,
    "marks after a fence that its item ends": "- ```\n" + MARKS,
    "marks indented under a paragraph": `a\n    ${MARKS}`,
    "marks parted by no-break spaces": "*a_ *a_ *a_ *a_\n\u00A0\n".repeat(1200),
    "marks parted by indented markers": "*a_ *a_ *a_ *a_\n    - a\n    >\n".repeat(1200),
    "marks parted by numbers that start no list": "*a_ *a_ *a_ *a_\n2. a\n".repeat(1200),
  },
  depth: { "a line of bullets": COSTLY["bullets"](100_000), "raw tags": "<div>".repeat(100_000) },
  output: {
    "a long definition used often": COSTLY["long definition"](2000),
    "a wide header over short rows": COSTLY["padded table"](1000),
    "one note cited over and over": COSTLY["one note"](5000),
    "tags reopened in each paragraph": COSTLY["reopened tags"](5000),
  },
};
for (const [limit, cases] of Object.entries(REFUSED)) {
  for (const [name, text] of Object.entries(cases)) {
    Deno.test(`the ${limit} limit refuses ${name}`, () => assert.equal(refusal(text).limit, limit));
  }
}

for (const [name, make] of Object.entries(ORDINARY)) {
  Deno.test(`a big document is accepted: ${name}`, () => {
    assert.doesNotThrow(() => parse(make(5000)));
  });
}

Deno.test("markers in code, and the dashes of a rule, are not nesting", () => {
  const arrows = ">".repeat(5000);
  assert.equal(
    renderHtml("```\n" + arrows).replaceAll("&gt;", ">"),
    `<pre><code>${arrows}\n</code></pre>`,
  );
  assert.match(renderHtml("- ".repeat(5000)), /^<hr ?\/?>$/);
});

Deno.test("no costly text is estimated above the worst case for its length", () => {
  for (const [name, make] of Object.entries(COSTLY)) {
    const text = make(300);
    assert.ok(inlineWork(text, 0, text.length, true) <= worstInlineWork(text.length), name);
  }
});

Deno.test("repeated headings get ids that stay short", () => {
  assert.match(renderHtml("# a\n".repeat(2000)), /<h1 id="a-1999">a<\/h1>$/);
});
