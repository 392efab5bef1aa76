import assert from "node:assert/strict";
import { blogOf, post } from "../../support/blog.ts";

const TYPED = `"a 'b' c's" -- d`;

function textWith(options) {
  const { posts, site } = blogOf({ "posts/a.md": post(TYPED) }, options);
  const text = posts[0].description;
  assert.equal(site.typeset(TYPED).slice(0, -4).trim(), text.replace(/ \S+ d$/, ""));
  return text;
}

Deno.test("localQuotes gives the text and the titles the marks of the site's language", () => {
  for (
    const [language, set] of [
      ["en", "“a ‘b’ c’s”"],
      ["de-AT", "„a ‚b‘ c’s“"],
      ["de-Latn-CH", "«a ‹b› c’s»"],
      ["ja", "「a 『b』 c’s」"],
      ["zh-Hant-TW", "「a 『b』 c’s」"],
      ["zh-Hans-HK", "“a ‘b’ c’s”"],
      ["pt-BR", "“a ‘b’ c’s”"],
      ["pt-AO", "«a “b” c’s»"],
      ["es-MX", "“a ‘b’ c’s”"],
      ["bg", "„a „b“ c’s“"],
      ["fa-IR", "«a ‹b› c’s»"],
      ["tlh", "“a ‘b’ c’s”"],
    ]
  ) assert.equal(textWith({ language, localQuotes: true }), `${set} – d`, language);
});

Deno.test("a language alone changes no quote", () => {
  assert.equal(textWith({ language: "de" }), "“a ‘b’ c’s” – d");
});

Deno.test("localQuotes gives way to the Markdown's own settings", () => {
  for (
    const [markdown, set] of [
      [{ extensions: { smartPunctuation: { dashes: false } } }, "„a ‚b‘ c’s“ -- d"],
      [{ extensions: { smartPunctuation: { quotes: "angled" } } }, "«a ‘b’ c’s» – d"],
      [{ extensions: { smartPunctuation: { quotes: false } } }, `"a 'b' c's" – d`],
      [{ extensions: { smartPunctuation: false } }, TYPED],
      [{ plugins: [{ extensions: { smartPunctuation: false } }] }, TYPED],
      [{ preset: "gfm" }, TYPED],
    ]
  ) assert.equal(textWith({ language: "de", localQuotes: true, markdown }), set);
});
