import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { planDraft } from "../../cli/new/draft.ts";
import { nameFor } from "../../cli/new/name.ts";
import { resolveSettings } from "../../lib/blog/settings.ts";
import { blogOf, SITE_URL } from "../support/blog.ts";
import { dated, folderWith } from "../support/folder.ts";
import { deno } from "../support/process.ts";

const DAY = "2024-05-06";
const TOML = "+++\ndate = 2020-01-02\n+++\n";

function draftIn(files, { routes, ...options } = {}, title = "Tea") {
  using site = folderWith(files);
  const settings = resolveSettings({ url: SITE_URL, ...options });
  const list = Object.entries(files).map(([path, content]) => ({ path, content }));
  return planDraft(title, DAY, { folder: site.path, settings, options: { routes } }, list);
}

const postsAt = (paths) => Object.fromEntries(paths.map((path) => [path, dated("")]));

Deno.test("a title gives a clean name", () => {
  for (
    const [title, name] of [
      [`Don't panic: "a" #1 guide`, "dont-panic-a-1-guide"],
      ["../CI/CD\\.env", "ci-cd-env"],
      ["Crème brûlée, Straße, İzmir, Việt™", "creme-brulee-strasse-izmir-viet"],
      ["I ❤️ 1️⃣ 👩‍💻", "i-1"],
      ["你好，世界", "你好-世界"],
      ["がぎ 한글 Йод हिन्दी", "がぎ-한글-йод-हिन्दी"],
      ["مرحبا بالعالم؟", "مرحبا-بالعالم"],
      ["?!…", "post"],
      ["CON", "con-post"],
      ["_index", "index-post"],
      ["longer ".repeat(99), Array(11).fill("longer").join("-")],
      ["𠮷".repeat(99), "𠮷".repeat(20)],
    ]
  ) assert.equal(nameFor(title), name);
});

Deno.test("any title is read back exactly, from YAML and from TOML", () => {
  const titles = [`a: "b" #c 'd' \\e`, "null", "1.0", "[x]", "- {y}", "a\n---\n+++\nb", "%s $&"];
  for (
    const title of [...titles, "🎉 مرحبا", "a\x7F\x85\u2028\uFEFF\tb", "long ".repeat(999) + "."]
  ) {
    for (const files of [{}, { "posts/old.md": TOML }]) {
      const { file, text } = draftIn(files, {}, title);
      const blog = blogOf({ [file]: text }, { drafts: true });
      const [{ title: read, date, draft }] = blog.posts;
      assert.deepEqual([read, date, draft, blog.check()], [title, DAY, true, []]);
    }
  }
});

Deno.test("a site with no posts gets its first where the config says", () => {
  for (
    const [options, file] of [
      [{}, "posts/tea.md"],
      [{ contentFolder: "src", postsFolder: ["notes", "talks"] }, "src/notes/tea.md"],
      [{ contentFolder: { "c/german": "de", "c/en": "" }, postsFolder: "" }, "c/en/tea.md"],
      [{ postsFolder: "**/_posts" }, "_posts/2024-05-06-tea.md"],
      [{ postsFolder: "{blog,news}/20*" }, "blog/2024/tea.md"],
    ]
  ) assert.equal(draftIn({}, options).file, file);
  assert.equal(draftIn({ "_posts/.keep": "" }).file, "_posts/2024-05-06-tea.md");
});

Deno.test("a draft follows the habits of the posts that are there", () => {
  for (
    const [paths, file, options] of [
      [["posts/2020-01-02-a.markdown"], "posts/2024-05-06-tea.markdown"],
      [["posts/a/index.md", "posts/b/index.md", "posts/c.md"], "posts/tea/index.md"],
      [["posts/2020/01/a.md"], "posts/2024/05/tea.md"],
      [["posts/go/a.md", "posts/rust/b.md"], "posts/tea.md"],
      [["posts/a/text.md"], "posts/tea.md"],
      [["blog/a.md", "blog/b.md"], "blog/tea.md", { postsFolder: "" }],
      [["art/a.md", "fun/b.md", "fun/c.md"], "fun/tea.md", { postsFolder: ["art", "fun"] }],
      [["2020/a.md"], "2024/tea.md", { postsFolder: "20*" }],
    ]
  ) assert.equal(draftIn(postsAt(paths), options).file, file);
  assert.equal(
    draftIn({ "posts/a.md": TOML }).text,
    '+++\ntitle = "Tea"\ndate = 2024-05-06\ndraft = true\n+++\n\n',
  );
  assert.match(draftIn({ "_config.yml": "", "_posts/.keep": "" }).text, /^published: false$/m);
});

Deno.test("a draft takes no file's name and no page's address", () => {
  for (
    const files of [
      { "posts/tea.md": "---\nbroken" },
      { "posts/Tea.markdown": dated(""), "posts/a.md": dated("") },
      { "posts/a.md": dated("", "date: 2020-01-02\nslug: tea\ndraft: true") },
      { "posts/a.md": dated("", "date: 2020-01-02\naliases: [/posts/tea.html]") },
    ]
  ) assert.equal(draftIn(files).file, "posts/tea-2.md");
  const routes = [{ path: "posts/tea.html", content: "" }];
  assert.equal(draftIn({}, { routes }).file, "posts/tea-2.md");
});

Deno.test("where a title would make a bad address, the draft gets a slug", () => {
  const files = { "posts/a.md": dated("", "date: 2020-01-02\ntitle: Tea") };
  const options = { permalink: "/:slug_or_title/", addresses: { slugify: "path" } };
  for (
    const [title, name] of [
      ["Tea", "tea-2"],
      ["Green tea", "Green-tea"],
      ["?!", "post"],
      ["CI/CD", "ci-cd"],
      ["Issue #1", "issue-1"],
      ["NUL", "nul-post"],
      ["a".repeat(300), "a".repeat(80)],
    ]
  ) assert.equal(draftIn(files, options, title).output, `${name}/index.html`);
});

Deno.test("a draft that the site would not show is refused", () => {
  assert.throws(() => draftIn({}, { exclude: ["posts"] }), /posts\/tea.md is named by exclude/);
});

Deno.test("a new site's task starts a draft, and says how to see it", async () => {
  using site = folderWith();
  await site.run("init");
  const { out } = await deno(["task", "new", "--", "--force"], { cwd: site.path });
  assert.match(out, /^Created posts.force\.md\n\nTo see it, run "deno task serve --drafts" and/);
  assert.match(out, /^http:\/\/127.0.0.1:8000\/posts\/force.html$/m);
  assert.match(site.read("posts/force.md"), /^title: "--force"$/m);
});

Deno.test("the date is today's in the site's time zone", async () => {
  // At any time, one of these two is on another day than the machine.
  for (const timeZone of ["Pacific/Kiritimati", "Etc/GMT+12"]) {
    using site = folderWith({ "typecase.config.js": `export default { timeZone: "${timeZone}" }` });
    const day = () => `date: ${new Date().toLocaleDateString("sv", { timeZone })}`;
    const before = day();
    await site.run("new", "Tea");
    assert.ok([before, day()].includes(site.read("posts/tea.md").split("\n")[2]));
  }
});

Deno.test("a bad call says what to type, and writes nothing", async () => {
  using site = folderWith();
  for (
    const [args, message] of [
      [[], /expected a TITLE/],
      [[" "], /expected a TITLE/],
      [["My", "first", "post"], /put quotes around a TITLE/],
      [["Hello", "world"], /world: no such folder; if it is part of the title/],
      [["--force is bad"], /put -- before a TITLE/],
    ]
  ) {
    const { code, err } = await site.run("new", ...args);
    assert.match(err, message);
    assert.equal(code, 2);
  }
  assert.deepEqual(readdirSync(site.path), []);
});
