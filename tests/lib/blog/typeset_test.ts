import assert from "node:assert/strict";
import { blogOf, post } from "../../support/blog.ts";

const withPunctuation = (smartPunctuation) => ({ markdown: { extensions: { smartPunctuation } } });

Deno.test("a title gets the quotes and apostrophes of the text", () => {
  const { typeset } = blogOf({}).site;
  for (
    const [typed, set] of [
      [`"Don't panic"`, "“Don’t panic”"],
      [`The '90s: 'a "b" c'`, "The ’90s: ‘a “b” c’"],
      ['`git`\'s "index"', "`git`’s “index”"],
      [`"Catch 22" at 5'10"`, `“Catch 22” at 5'10"`],
      [`"a < b" and "c > d"`, "“a < b” and “c > d”"],
      [`"Vec<T>" isn't *bold*`, "“Vec<T>” isn’t *bold*"],
      [`他说"你好"😀`, "他说“你好”😀"],
    ]
  ) assert.equal(typeset(typed), set);
});

Deno.test("all else in a title stays as typed", () => {
  const { typeset } = blogOf({}, withPunctuation({ symbols: true })).site;
  for (
    const typed of [
      "--force --- 1/2 (c) ... &amp; \\* _a_",
      "Use `\"x\"` or ``'`'``",
      `<a href="x"> and Cow<'a, str> and &'a str`,
      `--name="x" and print("x") and row['id']`,
      `https://example.org/it's`,
      `צה"ל`,
    ]
  ) assert.equal(typeset(`It's ${typed}`), `It’s ${typed}`);
});

Deno.test("a title follows the switch and the style of the text", () => {
  for (
    const [options, set] of [
      [withPunctuation({ quotes: "de" }), "„it’s“"],
      [withPunctuation({ quotes: "fr" }), "«\u00A0it’s\u00A0»"],
      [withPunctuation({ quotes: false }), `"it's"`],
      [withPunctuation(false), `"it's"`],
      [{ markdown: { preset: "gfm" } }, `"it's"`],
    ]
  ) assert.equal(blogOf({}, options).site.typeset(`"it's"`), set);
});

Deno.test("post.title is the front matter's, and a heading's code is not set again", () => {
  const { posts, site } = blogOf({
    "posts/b.md": post("", { title: `"B"` }),
    "posts/a.md": post('# "A" and `"x"`', { title: undefined }),
  });
  assert.deepEqual(posts.map(({ title }) => title), [`"B"`, `“A” and "x"`]);
  assert.deepEqual(posts.map(({ title }) => site.typeset(title)), ["“B”", `“A” and "x"`]);
});
