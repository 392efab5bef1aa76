import assert from "node:assert/strict";
import { highlight } from "../../../../lib/plugins/highlight/mod.ts";
import { renderHtml } from "../../../../mod.ts";
import { blogOf, pageOf, post } from "../../../support/blog.ts";

const LEAD = `${"Green tea is good. ".repeat(20).trim()}\n\n`;
const REST = `${LEAD.repeat(12)}The end.\n\n`;

/** A post's snippet before and after the whole post is read, and whether the first took all. */
function snippets(body, fields, markdown) {
  let sawEnd = false;
  const parser = (source) => void (sawEnd ||= source.includes("The end."));
  const options = { markdown: { plugins: [highlight()], parser, ...markdown } };
  const [read] = blogOf({ "posts/a.md": post(body, fields) }, options).posts;
  const shown = () => [renderHtml(read.snippet.tree), read.snippet.hasMore, read.readingMinutes];
  const first = shown();
  const tookAll = sawEnd;
  void read.tree;
  return { first, later: shown(), tookAll };
}

const appends = { transform: (tree) => void tree.children.reverse() };

for (
  const [name, [body, shows, tookAll, fields, markdown]] of Object.entries({
    "plain paragraphs": [LEAD + REST, "Green tea", false],
    "a link whose definition is below the cut": [
      `[Tea][a\nb] ${LEAD}${REST}[x]: /x\n[A B]: /tea\n  "Hot"\n[a b]: /late\n`,
      '<a href="/tea" title="Hot">Tea</a>',
      false,
    ],
    "a link that is defined above and below": [
      `[a]: /first\n\n[a] ${LEAD}${REST}[a]: /second\n`,
      'href="/first"',
      false,
    ],
    "a definition that is only code": [`[a] ${LEAD}${REST}~~~\n\n[a]: /no\n~~~\n`, "[a] ", true],
    "a definition in a comment": [`[a] ${LEAD}${REST}<!--\n\n[a]: /no\n-->\n`, "[a] ", true],
    "a definition that goes on a paragraph": [`[a] ${LEAD}${REST}b\n[a]: /no\n`, "[a] ", true],
    "a definition in a quotation": [`[a] ${LEAD}${REST}> [a]: /yes\n`, 'href="/yes"', true],
    "a footnote": [`Hot[^a]. ${LEAD}${REST}[^a]: Very\n`, "a.html#fn-1", true],
    "a mark far down": [`${LEAD.repeat(9)}Last.\n\n<!-- more -->\n\n${REST}`, "Last.", false],
    "a summary between two lines": [`///\n\nBrief.\n\n///\n\n${REST}`, "Brief.", false],
    "a summary field": [REST, "Brief.", false, { summary: "Brief." }],
    "a fence that holds the first cut": [`~~~js\n${LEAD}null\n~~~\n\n${REST}`, "token", false],
    "few words in many characters": [`[a](/${"b".repeat(400)})\n\n${REST}`, "Green tea", false],
    "a tag that is left open": [`<div>\n\n${REST}`, "<div>", true],
    "terms that go on below the cut": [`A\n: ${LEAD}B\n: More\n\n${REST}`, "More", false],
    "a plugin that needs the whole post": [REST, "The end.", true, {}, { plugins: [appends] }],
    "a prefix for ids": [`[a](#b) ${REST}# B`, "#x-b", true, {}, { idPrefix: "x-" }],
  })
) {
  Deno.test(`a snippet is the same before its post is read as after: ${name}`, () => {
    const made = snippets(body, fields, markdown);
    assert.deepEqual(made.first, made.later);
    assert.ok(made.first[0].includes(shows), made.first[0]);
    assert.equal(made.tookAll, tookAll);
  });
}

Deno.test("reading time leaves out markup, and is the same in a list as on the post", async () => {
  const many = "word ".repeat(460);
  const markup = `<!-- ${many} -->\n\n<style>\n${many}</style>\n\n<img alt="" title="${many}">`;
  const blog = blogOf({
    "posts/a.md": post(`${many}\n\n${markup}\n\n~~~\n<script>\n${many}\n~~~`),
  });
  for (const path of ["", "posts/a.html"]) assert.match(await pageOf(blog, path), />4 min/);
});
