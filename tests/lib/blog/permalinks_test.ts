import assert from "node:assert/strict";
import { formatProblem } from "../../../lib/errors/problem.ts";
import { blogOf, pageOf, post, request } from "../../support/blog.ts";

const urlOf = (file, fields, options, others = {}) =>
  decodeURIComponent(blogOf({ [file]: post("", fields), ...others }, options).posts[0].url)
    .replace("/blog", "");

const served = (blog) => {
  const made = new Set(blogOf({}).paths());
  return blog.paths().filter((path) =>
    !made.has(path) && !/^(tags|pages)\/|^archive|posts\/index/.test(path)
  ).sort();
};

const JEKYLL = {
  postsFolder: "**/_posts",
  permalink: "/:categories/:year/:month/:day/:slug/",
  addresses: { slugify: "pretty", field: "permalink", timeZone: "Asia/Tokyo" },
};

const HUGO = {
  contentFolder: "content",
  postsFolder: ["post", "A Dir"],
  prettyUrls: true,
  permalink: { post: "/:year/:slug_or_title/" },
  pagePermalink: "/:folder/:name/",
  addresses: {
    slugify: "path",
    lowerCase: true,
    field: "url",
    relativeAliases: true,
    translations: { fr: "fr" },
  },
};

Deno.test("patterns give the addresses that Jekyll does", () => {
  for (
    const [file, fields, url] of [
      ["_posts/2020-1-2-É f_g?h..mkd", { date: undefined }, "/2020/01/02/É-f_g-h/"],
      ["_posts/2020-01-02-on-2021-03-04.md", { date: undefined }, "/2020/01/02/on-2021-03-04/"],
      ["_posts/a.md", { categories: "A b", category: "Big Cats" }, "/a/b/big cats/2021/01/16/a/"],
      ["Tech/_posts/sub/a.md", { slug: "My Slug" }, "/tech/2021/01/16/My-Slug/"],
      ["_posts/a.md", { date: "2020-01-01 23:00:00 -0500" }, "/2020/01/02/a/"],
      ["_posts/a.md", { date: "2020-01-01 23:00:00" }, "/2020/01/01/a/"],
      ["_posts/A_b.md", { permalink: "/x/:title/:slug" }, "/x/A_b/a-b.html"],
      ["_posts/a.md", { slug: "r%e2%88%9em" }, "/2021/01/16/r-e2-88-9em/"],
      ["_posts/a.md", { url: "/other/" }, "/2021/01/16/a/"],
    ]
  ) assert.equal(urlOf(file, fields, JEKYLL), url);
  const bare = blogOf({ "_posts/a.md": "---\ndate: 2020-01-01 23:00:00\n---\n" }, JEKYLL);
  assert.equal(bare.posts[0].url, "/blog/2020/01/02/a/");
});

Deno.test("patterns give the addresses that Hugo does", () => {
  for (
    const [file, fields, url] of [
      ["post/a.md", { title: "Hi,  you - it's C++ & 100%" }, "/2021/hi-you-its-c-100/"],
      ["post/a.md", { title: "日本語、テスト。 a -- b" }, "/2021/日本語テスト-a--b/"],
      ["post/a.fr.md", { slug: "Thé" }, "/fr/2021/thé/"],
      ["A Dir/sub/It's (x).md", {}, "/a-dir/sub/its-x/"],
      ["A Dir/b/index.md", { slug: "My Slug!" }, "/a-dir/my-slug/"],
      ["post/a.md", { url: "My/Url", permalink: "/stale/" }, "/My/Url/"],
    ]
  ) assert.equal(urlOf(`content/${file}`, fields, HUGO), url);
});

Deno.test("each token and style stands for what the manual says", () => {
  const file = "posts/hot/2021-01-16-Tea.md";
  for (
    const [permalink, url] of [
      ["/:slug/:name/", "/Tea/2021-01-16-Tea/"],
      ["/:section/:undated/:subpath", "/posts/Tea/hot/2021-01-16-Tea.html"],
      ["/:short_year/:i_month/:y_day/:i_y_day/", "/21/1/016/16/"],
      ["/:short_month/:long_day/:w_year-:week-:w_day/", "/Jan/Saturday/2021-02-6/"],
      [({ fields }) => `/${fields.title}/:year/`, "/Title/2021/"],
    ]
  ) assert.equal(urlOf(file, {}, { permalink }), url);
  const styles = { none: "Café & C++", words: "café-c", ascii: "cafe-c", pretty: "Café-&-C++" };
  for (const [slugify, slug] of Object.entries(styles)) {
    const options = { permalink: "/:title/", addresses: { slugify } };
    assert.equal(urlOf(file, { title: "Café & C++" }, options), `/${slug}/`);
  }
});

Deno.test("folder data gives a post its address, date and tags", () => {
  const data = {
    permalink: "/{{ page.date | date: '%Y' }}/{{ title | slugify }}/",
    tags: "a",
    date: "2019-05-05",
  };
  const files = {
    "src/posts/posts.json": JSON.stringify(data),
    "src/posts/x.md": post("", { title: "It's Über & out", date: undefined, tags: ["b"] }),
    "src/posts/y.md": post("", { permalink: "/{{ title | mine }}/" }),
  };
  const blog = blogOf(files, { contentFolder: "src", permalink: "/:path/" });
  assert.deepEqual(blog.posts.map(({ url, tags }) => [url, tags.map(({ name }) => name)]), [
    ["/blog/posts/y/", ["a"]],
    ["/blog/2019/its-ueber-and-out/", ["a", "b"]],
  ]);
  assert.match(
    blog.check().map(formatProblem).join(),
    /y\.md: its permalink .* cannot be worked out/,
  );
});

Deno.test("a bundle's files and a relative alias go with the post, and links find them", async () => {
  const blog = blogOf({
    "content/post/a/index.md": post("![](p.png) [b](../b/) [b](@/post/z.md) [b](/post/z.md)", {
      title: "A",
      aliases: ["old"],
    }),
    "content/post/a/p.png": "",
    "content/post/a/part.md": "To be included",
    "hugo.toml": "",
    "content/post/z.md": post("", { title: "B" }),
    "content/me/index.md": post("[cv](cv.zip)"),
    "content/me/cv.zip": "",
    "content/me/secrets.json": "",
  }, HUGO);
  assert.deepEqual(served(blog), [
    "2021/a/index.html",
    "2021/a/p.png",
    "2021/b/index.html",
    "2021/old/index.html",
    "A%20Dir/index.html",
    "me/cv.zip",
    "me/index.html",
    "post/index.html",
  ]);
  assert.deepEqual(blog.check(), []);
  assert.match(
    await pageOf(blog, "2021/a/"),
    /src="\/blog\/2021\/a\/p.png".*( href="\/blog\/2021\/b\/".*){3}/,
  );
});

Deno.test("of two posts with one address, the newer public one keeps it", () => {
  const blog = blogOf({
    "posts/a.md": post("", { title: "tea", date: "2020-01-01" }),
    "posts/b.md": post("", { title: "Tea" }),
    "posts/c.md": post("", { title: "Tea", date: "2022-01-01", draft: true }),
  }, { permalink: "/:title/" });
  assert.deepEqual(blog.posts.map(({ url }) => url), ["/blog/Tea/", "/blog/tea-2/"]);
  assert.deepEqual(blog.check().map(({ kind, file }) => [kind, file]), [["warning", "posts/a.md"]]);
});

Deno.test("from a project's root, only content and what static names is published", () => {
  const paths =
    "_posts/2020-01-01-a.md vendor/x/_posts/2020-01-01-b.md _drafts/c.md CNAME Gemfile " +
    "assets/a.js assets/private/k.js assets/p.md typecase.config.js _site/d.md old/e.md .nojekyll " +
    "x/.nojekyll public/r.txt";
  const files = Object.fromEntries(paths.split(" ").map((path) => [path, post("")]));
  const blog = blogOf({ ...files, "_config.yml": "exclude: [assets/private]" }, {
    ...JEKYLL,
    static: { assets: "assets", CNAME: "", ".nojekyll": "", "*.js": "", public: "" },
    exclude: ["old"],
  });
  assert.deepEqual(served(blog), [
    ".nojekyll",
    "2021/01/16/a/index.html",
    "CNAME",
    "assets/a.js",
    "assets/p.html",
    "r.txt",
  ]);
});

Deno.test("the rules that hide posts hold in a content folder", () => {
  for (
    const [file, text] of [
      ["hugo.toml", 'ignoreFiles = ["src/posts/b"]'],
      ["hugo.toml", '[cascade]\ndraft = true\n[cascade._target]\npath = "/posts/b"'],
      ["_config.yml", "exclude: [posts/b.md]"],
      ["_config.ts", 'site.ignore("posts/b.md")'],
      [".eleventyignore", "src/posts/b.md"],
      ["src/.eleventyignore", "posts/b.md"],
      ["src/posts/b.11tydata.json", '{ "permalink": false }'],
    ]
  ) {
    const files = {
      "src/posts/a.md": post(""),
      "src/posts/b.md": post(""),
      "notes.md": post(""),
      [file]: text,
    };
    assert.deepEqual(served(blogOf(files, { contentFolder: "src", permalink: "/:slug.html" })), [
      "a.html",
    ], file);
  }
});

Deno.test("each language's folder is served below its prefix", () => {
  const files = { "en/posts/a.md": post(""), "fr/posts/a.md": post(""), "fr/p.png": "" };
  const blog = blogOf(files, { contentFolder: { en: "", fr: "fr" }, permalink: "/:slug.html" });
  assert.deepEqual(served(blog), ["a.html", "fr/a.html", "fr/p.png"]);
});

Deno.test("a post in HTML is listed and drawn, and is not read as Markdown", async () => {
  const body = "<p>One</p>\n\n    <p>*Two*</p>\n\n# three<script>x()</script>";
  const blog = blogOf({ "_posts/2021-01-16-a.html": post(body) }, JEKYLL);
  const page = await pageOf(blog, "2021/01/16/a/");
  assert.match(page, /<p>One<\/p>\s*<p>\*Two\*<\/p>\s*# three/);
  assert.doesNotMatch(page, /x\(\)|<\?|&lt;\?/);
  assert.match(await pageOf(blog, "feed.json"), /<p>One/);
  assert.deepEqual(blog.check().map(({ line, message }) => [line, message.split(";")[0]]), [[
    9,
    "removed the tag <script>",
  ]]);
});

Deno.test("with permalink, themes' fields give tags and a picture, and hidden unlists", async () => {
  const options = { permalink: "/:slug/" };
  for (
    const fields of [{ images: ["/p.png"] }, { cover: { image: "/p.png" } }, {
      featuredImage: "/p.png",
    }, { image: { path: "/p.png" } }]
  ) {
    const blog = blogOf({ "posts/a.md": post("", fields), "static/p.png": "" }, options);
    assert.equal(blog.posts[0].image, "https://example.org/blog/p.png");
  }
  const files = {
    "posts/a.md": post("", { taxonomies: { tags: ["x"] } }),
    "posts/b.md": post("Here", { hidden: true }),
  };
  const blog = blogOf(files, options);
  assert.deepEqual(blog.posts.map(({ tags }) => tags[0].name), ["x"]);
  assert.match(await pageOf(blog, "b/"), /Here/);
  assert.equal(blogOf(files).posts.length, 2);
});

Deno.test("hideExtension links to a page without its ending, and serves it there", async () => {
  const blog = blogOf({ "posts/a.md": post("") }, {
    permalink: "/:slug",
    addresses: { hideExtension: true },
  });
  assert.deepEqual([blog.posts[0].url, served(blog)], ["/blog/a", ["a.html"]]);
  assert.equal((await request(blog, "a")).status, 200);
});

Deno.test("a time with no offset is in the site's time zone", () => {
  for (
    const [date, read] of [
      ["2021-01-16 09:30", "2021-01-16T09:30:00-05:00"],
      ["2021-03-14 03:30", "2021-03-14T03:30:00-04:00"],
      ["2021-01-16T09:30:00Z", "2021-01-16T09:30:00Z"],
      ["2021-01-16", "2021-01-16"],
    ]
  ) {
    assert.equal(
      blogOf({ "posts/a.md": post("", { date }) }, { timeZone: "America/New_York" }).posts[0].date,
      read,
    );
  }
  const hourAgo = new Date(Date.now() + 8 * 3_600_000).toISOString().slice(0, 19);
  assert.equal(
    blogOf({ "posts/a.md": post("", { date: hourAgo }) }, { timeZone: "Asia/Tokyo" }).posts.length,
    1,
  );
});

Deno.test("a feed is served and announced at its other addresses", async () => {
  const blog = blogOf({ "posts/a.md": post("") }, {
    feed: { paths: { rss: ["index.xml", "rss"] } },
  });
  for (const path of ["index.xml", "rss", "feed.rss"]) {
    assert.match(await pageOf(blog, path), /<rss /);
  }
  assert.match(await pageOf(blog, ""), /rss\+xml"[^>]*\/blog\/index.xml"/);
});

Deno.test("a bad option or address is an error that names it", () => {
  for (
    const [options, message] of [
      [{ permalink: "/:yaer/" }, /unknown token ":yaer".*year/],
      [{ permalink: "pretty" }, /permalink must be a pattern/],
      [{ timeZone: "Mars" }, /timeZone must be a time zone/],
      [{ contentFolder: "../x" }, /contentFolder must be a folder inside/],
      [{ static: ["."] }, /less than the whole site folder/],
      [{ addresses: { lowerCase: true } }, /permalink must be set/],
    ]
  ) assert.throws(() => blogOf({}, options), message);
  const blog = blogOf({ "posts/a.md": post("", { url: "/../../x/" }) }, { permalink: "/:slug/" });
  assert.deepEqual(served(blog), []);
  assert.match(formatProblem(blog.check()[0]), /posts\/a.md: its address .* is outside the site/);
});

Deno.test("with permalink, a bad field is a warning, and a bad draft field hides its post", () => {
  const blog = blogOf({
    "posts/2020-02-03-a.md": post("", { date: "soon", toc: "left", basename: "tea" }),
    "posts/b.md": post("", { draft: "truet" }),
  }, { permalink: "/:year/:undated/" });
  assert.deepEqual(served(blog), ["2020/tea/index.html"]);
  assert.deepEqual(
    blog.check().map(({ kind, message }) => [kind, message.split("meanwhile ")[1]]),
    [
      ["warning", "the field is ignored"],
      ["warning", "the field is ignored"],
      ["warning", "the post is a draft"],
    ],
  );
});

Deno.test("with permalink, character references in a title are decoded", () => {
  const files = { "posts/a.md": post("", { title: "A&#58; B &amp; C &d; \\*" }) };
  assert.equal(blogOf(files, { permalink: "/:slug/" }).posts[0].title, "A: B & C &d; \\*");
  assert.equal(blogOf(files).posts[0].title, "A&#58; B &amp; C &d; \\*");
});
