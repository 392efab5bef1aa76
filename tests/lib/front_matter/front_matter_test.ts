import assert from "node:assert/strict";
import { readMetadata } from "../../../lib/front_matter/metadata.ts";
import { readFrontMatter } from "../../../lib/front_matter/mod.ts";

const metadataOf = (text) => readMetadata(readFrontMatter(text).fields);

for (
  const block of [
    "---\ntitle: 1.10\nauthor: Ann\ndate: 2021-01-16\n---\n",
    "\n \n--- \n\nTITLE: 1.10\nAuthors: [{ name: Ann }]\nPublish_Date: 2021-01-16\n...\t\n",
    '+++\ntitle = 1.10\nauthors = ["Ann"]\ndate = 2021-01-16 # day\n+++\n',
    '---toml\ntitle = "1.10"\nauthor = "Ann"\ndate = "2021-01-16"\n---\n',
    '{\n\t"x": "}\\"",\n\t"title": 1.10,\n\t"author": "Ann",\n\t"date": "2021-01-16"\n}\n',
    '{"title":"1.10","author":"Ann","date":"2021-01-16"}\n',
    '---json\n{"title": "1.10", "author": "Ann", "date": "2021-01-16"}\n---\n',
    "% 1.10\n% Ann\n% 16 January 2021\n",
    "Title: 1.10  \nAuthor:\n    Ann\nBase Header Level: 2\nDate: Jan 16, 2021\n",
  ]
) {
  Deno.test(`${JSON.stringify(block)} is front matter`, () => {
    const { fields, body, skippedLines, warnings } = readFrontMatter(`${block}\nText\n`);
    const { title, authors, date } = readMetadata(fields);
    assert.deepEqual([title, authors, date], ["1.10", ["Ann"], "2021-01-16"]);
    assert.deepEqual([body, skippedLines, warnings], [
      "\nText\n",
      block.split("\n").length - 1,
      [],
    ]);
  });
}

for (
  const text of [
    "---\n\nText\n",
    "---\nText\n---\nMore",
    "---\n\n# Heading\n\n---\n",
    "---\n\nNote: this\n\n---\n",
    "---\nNote: this\n\nAnd that.\n\n---\n",
    "---\n- a\n- b\n---\n",
    "+++\nGood news\n+++\n",
    "{braces} come first",
    '{"a": 1}\n\nis JSON',
    '{"title": "x"} is JSON',
    "Note: this is old\n\nText",
    "Update: fixed\nWarning: hot\n\nText",
    "Summary: it works\n\nText",
    "Date: a sweet fruit\n\nText",
    "Title: a word for a name.\n\nText",
    "Author: that is what\nshe wanted to be.",
    "https://example.org/\n",
    "%% a comment %%\n",
  ]
) {
  Deno.test(`${JSON.stringify(text)} is all body`, () => {
    assert.deepEqual(readFrontMatter(text), {
      fields: [],
      body: text,
      skippedLines: 0,
      warnings: [],
    });
  });
}

Deno.test("a YAML title needs no quotes", () => {
  for (
    const title of ["Deno: a tour", "Why:", "[Draft] Tea", '"Tea" for two', "@deno", "true", "007"]
  ) {
    assert.equal(metadataOf(`---\ntitle: ${title}\ntags: [a]\n---\n`).title, title);
  }
});

Deno.test("the last of two equal keys counts, with a warning", () => {
  for (const key of ["title", "Title"]) {
    const { fields, warnings } = readFrontMatter(`---\ntitle: A\n${key}: B\n---\n`);
    assert.deepEqual([readMetadata(fields).title, warnings.map(({ line }) => line)], ["B", [3]]);
  }
});

Deno.test("a TOML date keeps its day and offset, and unknown fields are plain data", () => {
  const { date, fields } = metadataOf(
    "+++\ndate = 2021-01-16T23:30:00-08:00\n[extra]\nn = [1]\n+++\n",
  );
  assert.deepEqual([date, fields.extra], ["2021-01-16T23:30:00-08:00", { n: [1] }]);
});

Deno.test("YAML aliases work in moderation", () => {
  assert.deepEqual(metadataOf("---\nx: &x [a, b]\ntags: *x\n---\n").tags, ["a", "b"]);
});

const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`);

for (
  const [name, text, line, message] of [
    ["an unclosed fence", "\n---\ntitle: A\n\nText", 2, /never closed; put a line with ---/],
    ["an unclosed object", '{\n"title": "A"\n\nText', 1, /never closed/],
    ["an unclosed list", "---\ntitle: A\ntags: [a\ndate: 2021-01-16\n---\n", 3, /the YAML/],
    ["an unclosed quote", '---\ntitle: "A\n---\n', 2, /the YAML/],
    ["a missing comma", '{\n"title": "A"\n"x": 1\n}\n', 3, /the JSON/],
    ["bare TOML text", "+++\nx = 1\ntitle = A\n+++\n", 3, /the TOML/],
    ["30 February in TOML", "+++\nx = 1\ndate = 2021-02-30\n+++\n", 3, /28 days/],
    ["a bad date in JSON", '{\n  "title": "A",\n  "date": "x"\n}\n', 3, /the date/],
    ["a bad date for Pandoc", "% A\n  B\n%\n% x\n", 4, /the date/],
    ["an unclear draft", "---\ndraft: maybe\n---\n", 2, /true or false/],
    ["JavaScript", "---js\n{ title: f() }\n---\n", 1, /never run/],
    ["doubling aliases", `---\na0: &a0 x\n${doubling.join("")}---\n`, 2, /aliases/],
    ["an alias in itself", "---\na: &a [*a]\n---\n", 2, /itself/],
    ["deep YAML", `---\na: ${"[".repeat(50_000)}\n---\n`, 2, /maxDepth/],
    ["deep TOML", `+++\ntitle = "A"\n${"a.".repeat(20_000)}a = 1\n+++\n`, 2, /100 deep/],
    ["huge front matter", `---\ntitle: ${"a".repeat(300_000)}\n---\n`, 1, /longer than/],
  ]
) {
  Deno.test(`the error for ${name} has its line and cause`, () => {
    assert.throws(() => metadataOf(text), { name: "ContentError", line, message });
  });
}

for (
  const [yaml, key, value] of [
    ['draft: "true"', "draft", true],
    ["draft: yes", "draft", true],
    ["published: false", "draft", true],
    ["published: true", "draft", false],
    ["published: 2021-01-16", "date", "2021-01-16"],
    ["date: Last Modified", "date", undefined],
    ["lastmod: 2021/01/16", "updated", "2021-01-16"],
    ["tags: green tea, C#\ncategories: [2021, ~]", "tags", ["green tea", "C#", "2021"]],
    ["author: King, Jr.", "authors", ["King, Jr."]],
    ["author: { name: Ann, url: /ann }", "authors", ["Ann"]],
    ["snippet: Short", "summary", "Short"],
    ["redirect_from: /a\npermalink: /b/", "aliases", ["/a", "/b/"]],
    ["permalink: /:year/\nurl: /../x\npathname: /", "aliases", []],
  ]
) {
  Deno.test(`${JSON.stringify(yaml)} sets ${key}`, () => {
    assert.deepEqual(metadataOf(`---\n${yaml}\n---\n`)[key], value);
  });
}

Deno.test("a quoted text may run on at the margin, but not over a key", () => {
  assert.equal(metadataOf('---\ntitle: "Green\ntea"\n---\n').title, "Green tea");
  assert.deepEqual(metadataOf('---\ntags:\n  - "Green\ntea"\n  - b\n---\n').tags, [
    "Green tea",
    "b",
  ]);
  assert.throws(() => metadataOf('---\ntitle: "Tea\ndraft: true\nsize: 5"\n---\n'), /YAML/);
});
