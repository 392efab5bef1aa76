import assert from "node:assert/strict";
import { renderHtml } from "../../../mod.ts";
import { rendersAs, select } from "../../support/html.ts";

const LINKS = {
  "见 https://example.com/a。然后继续": ["https://example.com/a"],
  "（https://example.com/a?b=1），或www.example.org、https://example.net。": [
    "https://example.com/a?b=1",
    "www.example.org",
    "https://example.net",
  ],
  "(https://example.com/a_(b))。好": ["https://example.com/a_(b)"],
  "[见 https://example.com/a。然后]": ["https://example.com/a"],
  "[见 www.example.org了解，或https://example.net/a.、https://example.com/b] 好": [
    "www.example.org",
    "https://example.net/a",
    "https://example.com/b",
  ],
  "访问https://example.com了解更多": ["https://example.com"],
  "https://ja.wikipedia.org/wiki/ハリー・ポッター。次": [
    "https://ja.wikipedia.org/wiki/ハリー・ポッター",
  ],
  "http://www.例え.jp/a です。": ["http://www.例え.jp/a"],
};
for (const [text, links] of Object.entries(LINKS)) {
  Deno.test(`the links in ${text} end where their addresses do`, () => {
    const html = renderHtml(text);
    assert.deepEqual(select(html, "a").map(({ text }) => text), links);
    assert.equal(select(html, "p")[0].text, text);
  });
}

rendersAs({
  "marks around and after a bare URL are read": [
    "**https://example.com/a**。*好*",
    '<p><strong><a href="https://example.com/a">https://example.com/a</a></strong>。<em>好</em></p>',
  ],
  "a URL in a link's text is no second link": [
    "[https://example.com。](/a)",
    '<p><a href="/a">https://example.com。</a></p>',
  ],
  "the gfm preset ends a URL where GitHub does": [
    "https://example.com/a。",
    '<p><a href="https://example.com/a%E3%80%82">https://example.com/a。</a></p>',
    { preset: "gfm" },
  ],
});
