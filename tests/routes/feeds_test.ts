import assert from "node:assert/strict";
import { parseFragment } from "parse5";
import { h, options } from "preact";
import { blogOf, pageOf, post, request, SITE_URL } from "../support/blog.ts";
import { parseAtomFeed, parseFeed, parseJsonFeed, parseRssFeed } from "../support/packages.ts";
import { deno } from "../support/process.ts";
import { parseXml, select, textsAt } from "../support/xml.ts";

const NAMES = ["feed.atom", "feed.rss", "feed.json"];
const FULL = { feed: { content: "full" } };
const A = `${SITE_URL}posts/a.html`;
const READ_MORE = `<p><a href="${A}">Read more</a></p>`;

const sourcesOf = (blog) => Promise.all(NAMES.map((name) => pageOf(blog, name)));

async function feedsOf(blog) {
  const [atom, rss, json] = await sourcesOf(blog);
  return { atom: parseXml(atom), rss: parseXml(rss).children[0], json: JSON.parse(json) };
}

/** The HTML of each entry, which must be the same in the three formats. */
async function bodiesOf(blog) {
  const { atom, rss, json } = await feedsOf(blog);
  const bodies = json.items.map((item) => item.content_html);
  const fullest = (whole, part) => (entry) => textsAt(entry, whole)[0] ?? textsAt(entry, part)[0];
  assert.deepEqual(select(atom, "entry").map(fullest("content", "summary")), bodies);
  assert.deepEqual(select(rss, "item").map(fullest("content:encoded", "description")), bodies);
  return bodies;
}

const textOf = (node) => node.value ?? node.childNodes.map(textOf).join("");
const shown = (html) => textOf(parseFragment(html));
const urlsIn = (html) =>
  [...html.matchAll(/ (?:href|src|srcset|poster)="(.*?)"/g)].map((m) => m[1]);

Deno.test("an independent parser reads each format's ids, links, dates and authors", async () => {
  const fields = { updated: "2021-02-01T09:30:00+02:00", authors: ["One", "Two"], tags: ["tea"] };
  const feed = { title: "News", description: "All of it", author: "Desk <desk@example.org>" };
  const blog = blogOf({ "posts/a.md": post("Hi", fields) }, { feed, language: "de" });
  const sources = await sourcesOf(blog);
  const [published, updated] = ["2021-01-16T00:00:00.000Z", "2021-02-01T07:30:00.000Z"];
  const authors = [{ name: "One" }, { name: "Two" }];

  assert.deepEqual(parseAtomFeed(sources[0]), {
    id: SITE_URL,
    title: "News",
    subtitle: "All of it",
    updated,
    authors: [{ name: "Desk", email: "desk@example.org" }],
    links: [{ rel: "alternate", href: SITE_URL }, { rel: "self", href: `${SITE_URL}feed.atom` }],
    entries: [{
      id: A,
      title: "Title",
      links: [{ href: A }],
      published,
      updated,
      authors,
      categories: [{ term: "tea" }],
      summary: "<p>Hi</p>",
    }],
  });

  const rss = parseRssFeed(sources[1]);
  assert.deepEqual(
    [rss.title, rss.link, rss.description, rss.language, rss.atom.links[0].href],
    ["News", SITE_URL, "All of it", "de", `${SITE_URL}feed.rss`],
  );
  const [item] = rss.items;
  assert.deepEqual(item.guid, { value: A, isPermaLink: true });
  assert.equal(item.pubDate, "Sat, 16 Jan 2021 00:00:00 GMT");
  assert.deepEqual(item.dc.creators, ["One", "Two"]);

  const json = parseJsonFeed(sources[2]);
  assert.deepEqual([json.feed_url, json.language], [`${SITE_URL}feed.json`, "de"]);
  assert.deepEqual(json.items, [{
    id: A,
    url: A,
    title: "Title",
    summary: "Hi",
    content_html: "<p>Hi</p>",
    date_published: published,
    date_modified: updated,
    authors,
    tags: ["tea"],
  }]);
});

Deno.test("an RSS item has one email address, or else names, and never both", async () => {
  const files = {
    "posts/a.md": post("A"),
    "posts/b.md": post("B", { authors: ["Guest", "Host <host@example.org>"] }),
  };
  const { rss } = await feedsOf(blogOf(files, { author: "Desk <desk@example.org>" }));
  const credits = select(rss, "item").map((
    it,
  ) => [textsAt(it, "author"), textsAt(it, "dc:creator")]);
  assert.deepEqual(credits, [[[], ["Guest", "Host"]], [["desk@example.org (Desk)"], []]]);
});

Deno.test("an RSS channel ends with its items, and Atom names its language", async () => {
  const options = { author: "$& <desk@example.org>", language: "pt-BR", title: "A <b>" };
  const [atom, rss] = await sourcesOf(blogOf({ "posts/a.md": post("A") }, options));
  assert.match(atom, /<feed xml:lang="pt-BR" /);
  assert.match(rss, /<managingEditor>desk@example.org \(\$&#x26;\)<[^]*<\/item>\s*<\/channel>/);
  assert.match(rss, /<title>A &#x3C;b&#x3E;</);
});

/** What is written, and what XML and JSON can hold of it where that is less. */
const AWKWARD = [
  ["a ]]> b ]]> c ]]]>]]> <![CDATA["],
  ["&amp; &amp;amp; &lt; &#1; & AT&T"],
  [`<b>bold</b> "double" 'single' $& $1`],
  ["茶 🍵 tab\there"],
  ["a\x01b\x02c\x1Bd\uFFFEe\uFFFFf", "abcdef"],
  ["a]]\x08>b]]\x08>c", "a]]>b]]>c"],
  ["a\uD800b\uDC00c", "abc", "a\uFFFDb\uFFFDc"],
];

for (const [text, inXml = text, inJson = text] of AWKWARD) {
  Deno.test(`the text ${JSON.stringify(text)} reads back from every field`, async () => {
    const files = {
      "posts/a.md": post(`~~~\n${text}\n~~~`, { title: text, authors: [text], tags: [text] }),
    };
    const blog = blogOf(files, { ...FULL, title: text, description: text, author: text });
    const { atom, rss, json } = await feedsOf(blog);
    const read = (root, ...paths) => paths.map((path) => textsAt(root, path)[0]);
    assert.deepEqual([
      ...read(atom, "title", "subtitle", "author/name", "entry/author/name"),
      ...read(atom, "entry/title", "entry/content").map((html) => shown(html).trimEnd()),
      select(atom, "entry/category")[0].attributes.term,
      ...read(rss, "title", "description", "item/title", "item/category", "item/dc:creator"),
      shown(read(rss, "item/content:encoded")[0]).trimEnd(),
    ], Array(13).fill(inXml));
    const [item] = json.items;
    assert.deepEqual([
      ...[json.title, json.description, json.authors[0].name],
      ...[item.title, item.authors[0].name, item.tags[0], shown(item.content_html).trimEnd()],
    ], Array(7).fill(inJson));
  });
}

Deno.test("an ampersand in the site's address reads back from ids and links", async () => {
  const url = "https://example.org/a&amp;b&c/";
  const { atom, rss } = await feedsOf(blogOf({ "posts/a.md": post("A") }, { url }));
  const links = select(atom, "link").map(({ attributes }) => attributes.href);
  assert.deepEqual(links, [url, `${url}feed.atom`]);
  assert.deepEqual([...textsAt(atom, "id"), ...textsAt(rss, "link")], [url, url]);
  const ids = [...textsAt(atom, "entry/id"), ...textsAt(rss, "item/guid")];
  assert.deepEqual(ids, Array(2).fill(`${url}posts/a.html`));
});

Deno.test("a snippet is a summary that leads on, and full text is content", async () => {
  const files = { "posts/a.md": post("Start\n\n<!-- more -->\n\nRest") };
  assert.deepEqual(await bodiesOf(blogOf(files)), [`<p>Start</p>\n${READ_MORE}`]);
  assert.deepEqual(select((await feedsOf(blogOf(files))).atom, "entry/content"), []);
  const { atom } = await feedsOf(blogOf(files, FULL));
  assert.deepEqual(textsAt(atom, "entry/summary"), ["Start"]);
  assert.match(textsAt(atom, "entry/content")[0], /^<p>Start<\/p>\s+<p>Rest<\/p>$/);
});

Deno.test("every URL in a feed is absolute, and the post's page keeps its own", async () => {
  const body = `[b](../about.md#x) [top](#top) [app](/app) [far](//example.com/x) ![c](c.png)[^1]

<img alt="" srcset="c.png 1x, c.png?big 2x"> <video poster="c.png"></video>

[^1]: Note`;
  const files = { "posts/a.md": post(body), "about.md": "# X", "posts/c.png": "" };
  const picture = `${SITE_URL}posts/c.png`;
  const urls = [
    ...[`${SITE_URL}about.html#x`, `${A}#top`, "https://example.org/app", "https://example.com/x"],
    ...[picture, `${A}#fn-1`, `${picture} 1x, ${picture}?big 2x`, picture],
  ];
  assert.deepEqual(urlsIn((await bodiesOf(blogOf(files)))[0]), urls);
  const blog = blogOf(files, FULL);
  assert.deepEqual(urlsIn((await bodiesOf(blog))[0]), [...urls, `${A}#fnref-1`]);
  assert.ok(urlsIn(await pageOf(blog, A)).includes("#fn-1"));
});

Deno.test("what an override draws is absolute too, and has no build id from Fresh", async () => {
  const before = options.vnode;
  options.vnode = (vnode) => {
    if (vnode.type === "img" && vnode.props.src.startsWith("/")) vnode.props.src += "?__frsh_c=1";
    before?.(vnode);
  };
  try {
    const madeOnce = h("img", { src: "/logo.png" });
    const raw = { dangerouslySetInnerHTML: { __html: '<a href="/raw">x</a>' } };
    const thematicBreak = () => h("div", null, madeOnce, h("img", { src: "/x" }), h("p", raw));
    const files = { "posts/a.md": post("***\n\n<pre>\n\n__frsh_c=1</pre>") };
    const [html] = await bodiesOf(blogOf(files, { markdown: { components: { thematicBreak } } }));
    assert.deepEqual(urlsIn(html), ["logo.png", "x", "raw"].map((p) => `https://example.org/${p}`));
    assert.ok(html.endsWith("<pre>\n\n__frsh_c=1</pre>"));
  } finally {
    options.vnode = before;
  }
});

Deno.test("a post that cannot be read or drawn keeps a link, and the others their text", async () => {
  const fail = () => assert.fail("broken");
  const files = { "posts/a.md": post("[Bad](x)"), "posts/b.md": post("Good") };
  for (const feed of [{}, FULL.feed]) {
    const unread = blogOf(files, { feed, markdown: { resolveUrl: fail } });
    assert.deepEqual(await bodiesOf(unread), ["<p>Good</p>", READ_MORE]);
    const undrawn = blogOf(files, { feed, markdown: { components: { link: fail } } });
    assert.deepEqual(await bodiesOf(undrawn), ["<p>Good</p>", `<p>Bad</p>\n${READ_MORE}`]);
  }
});

Deno.test("a feed holds the newest 20 posts, or `size`, and no page or draft", async () => {
  const files = { "about.md": post("Page"), "posts/draft.md": post("No", { draft: true }) };
  for (let n = 1; n <= 22; n++) files[`posts/${n}.md`] = post(n, { date: `${1990 + n}-01-01` });
  const held = async (size) => (await bodiesOf(blogOf(files, { feed: { size } }))).map(shown);
  assert.deepEqual(await held(), Array.from({ length: 20 }, (_, index) => `${22 - index}`));
  assert.deepEqual(await held(2), ["22", "21"]);
  assert.equal((await held(Infinity)).length, 22);
});

Deno.test("a feed is as new as its last change, and no entry changes before its date", async () => {
  const { atom } = await feedsOf(blogOf({
    "posts/a.md": post("A", { date: "2020-01-01", updated: "2023-01-01" }),
    "posts/b.md": post("B", { date: "2022-01-01", updated: "2019-01-01" }),
  }));
  const years = (path) => textsAt(atom, path).map((time) => time.slice(0, 4));
  assert.deepEqual([years("updated"), years("entry/updated")], [["2023"], ["2022", "2023"]]);
});

Deno.test("an empty blog's feeds have every required field, and no time from the clock", async () => {
  const blog = blogOf({});
  const formats = (await sourcesOf(blog)).map((source) => parseFeed(source).format);
  assert.deepEqual(formats, ["atom", "rss", "json"]);
  const { atom, rss, json } = await feedsOf(blog);
  assert.deepEqual(
    ["id", "title", "author/name", "updated"].flatMap((path) => textsAt(atom, path)),
    [SITE_URL, "Notes", "Notes", "1970-01-01T00:00:00.000Z"],
  );
  assert.deepEqual(
    ["description", "lastBuildDate"].flatMap((path) => textsAt(rss, path)),
    ["Notes", "Thu, 01 Jan 1970 00:00:00 GMT"],
  );
  assert.deepEqual([json.version, json.items], ["https://jsonfeed.org/version/1.1", []]);
});

Deno.test("a later run in another time zone, asked by another host, gives the same bytes", async () => {
  const content = post("A", { date: "2021-01-16 23:30" });
  const input = `
    import { createBlog } from "@typecase/typecase";
    const files = ${JSON.stringify([{ path: "posts/a.md", content }])};
    const blog = createBlog({ url: "${SITE_URL}", title: "Notes", files });
    for (const name of ${JSON.stringify(NAMES)}) {
      console.log(await (await blog.fetch(new Request("http://localhost/blog/" + name))).text());
    }`;
  const { out, err } = await deno(["run", "-Aq", "-"], { input, env: { TZ: "Pacific/Chatham" } });
  assert.equal(out, `${(await sourcesOf(blogOf({ "posts/a.md": content }))).join("\n")}\n`, err);
});

Deno.test("each feed has its media type, and a site's own file takes its place", async () => {
  const blog = blogOf({});
  const types = [];
  for (const name of NAMES) types.push((await request(blog, name)).headers.get("content-type"));
  const wanted = ["atom+xml", "rss+xml", "feed+json"];
  assert.deepEqual(types, wanted.map((type) => `application/${type}; charset=utf-8`));
  assert.equal(await pageOf(blogOf({ "static/feed.rss": "mine" }), "feed.rss"), "mine");
});
