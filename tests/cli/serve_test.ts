import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { dated, folderWith } from "../support/folder.ts";
import { TYPECASE } from "../support/process.ts";

/** Reads a stream until its text matches, and goes on from there at the next call. */
function scanner(stream) {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  async function until(pattern) {
    while (!pattern.test(text)) {
      const { value, done } = await reader.read();
      assert.ok(!done, `the stream ended without ${pattern}: ${text}`);
      text += value;
    }
    const match = pattern.exec(text);
    text = text.slice(match.index + match[0].length);
    return match;
  }
  return { until, close: () => reader.cancel() };
}

async function serving(site, ...flags) {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...TYPECASE, "serve", site.path, "--port", "0", ...flags],
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const [out, err] = [child.stdout, child.stderr].map(scanner);
  const [, url] = await out.until(/Serving (\S+)\n/);
  const events = scanner((await fetch(new URL("/.typecase/reload", url))).body);
  const nextVersion = async () => (await events.until(/data: (\S+)\n/))[1];
  const version = await nextVersion();
  async function get(path, init) {
    const response = await fetch(new URL(path, url), init);
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  return {
    url,
    err,
    get,
    version,
    /** The page, as a browser has it once the reloads have brought it to this state. */
    async reloaded(path, pattern) {
      while (true) {
        await nextVersion();
        const page = await get(path);
        if (pattern.test(page.text)) return page;
      }
    },
    async [Symbol.asyncDispose]() {
      await events.close();
      child.kill();
      await Promise.all([child.status, out.close(), err.close()]);
    },
  };
}

Deno.test("serve gives the built bytes under the site's prefix, plus a script", async () => {
  using site = folderWith({
    "typecase.config.js": 'export default { url: "https://example.org/blog/" };',
    "posts/茶 a.md": dated("Thé `</body>`", "date: 2020-01-01\ntags: [x]"),
    "static/a.txt": "plain",
  });
  await site.run("build");
  await using server = await serving(site);
  assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/blog\/$/);
  for (const path of JSON.parse(site.read("dist/.typecase-files.json"))) {
    const { text, headers } = await server.get(path);
    const built = site.read(`dist/${path}`);
    assert.equal(text.slice(0, built.length), built);
    const script = new RegExp(`^<script>[^<]*${server.version}[^<]*</script>$`);
    assert.match(text.slice(built.length), path.endsWith(".html") ? script : /^$/);
    assert.equal(headers.get("cache-control"), "no-store");
    assert.equal(headers.get("cdn-cache-control"), null);
  }
  assert.equal(
    (await server.get("/?a", { redirect: "manual" })).headers.get("location"),
    "/blog/?a",
  );
  assert.equal((await server.get("gone.html")).status, 404);
  assert.equal((await server.get("", { method: "POST" })).status, 405);
  const headers = { range: "bytes=1-2" };
  assert.equal((await server.get("a.txt", { headers })).text, "la");
  assert.equal(
    (await server.get("a.txt", { headers: { ...headers, "if-range": '"x"' } })).text,
    "plain",
  );
  const head = await server.get("a.txt", { method: "HEAD", headers });
  assert.deepEqual([head.status, head.headers.get("content-length")], [200, "5"]);

  const busy = await site.run("serve", "--port", new URL(server.url).port);
  assert.equal(busy.code, 1);
  assert.match(busy.err, /port \d+ is in use; choose another with --port/);
});

Deno.test("serve follows posts as they come, break, mend and go", async () => {
  using site = folderWith();
  await using server = await serving(site);
  site.write("posts/a.md", dated("One"));
  await server.reloaded("posts/a.html", /One/);

  site.write("posts/a.md", dated("One", "date: <soon>"));
  const broken = await server.reloaded("posts/a.html", /posts\/a\.md:2: .*&lt;soon/);
  assert.equal(broken.status, 500);
  assert.match(broken.text, /EventSource/);
  await server.err.until(/posts\/a\.md:2: /);
  const home = await server.get("");
  assert.equal(home.status, 200);
  assert.match(home.text, /role="alert"[^>]*>posts\/a\.md:2: /);

  site.write("posts/a.md", dated("Two"));
  assert.doesNotMatch((await server.reloaded("posts/a.html", /Two/)).text, /role="alert"/);
  site.remove("posts");
  assert.equal((await server.reloaded("posts/a.html", /^(?![^]*Two)/)).status, 404);
});

Deno.test("serve follows the config and what it imports, through their errors", async () => {
  using site = folderWith({
    "typecase.config.ts": 'import title from "./title.ts"; export default { title };',
    "title.ts": 'export default "Green";',
  });
  await using server = await serving(site);
  assert.match((await server.get("")).text, /Green/);
  site.write("title.ts", 'throw new Error("no tea"); export default "";');
  assert.equal((await server.reloaded("", /typecase\.config\.ts.*no tea/)).status, 500);
  site.write("title.ts", 'export default "Black";');
  assert.equal((await server.reloaded("", /Black/)).status, 200);
});

Deno.test("serve does not start on a config that cannot be loaded", async () => {
  using site = folderWith({ "typecase.config.js": "export default 1;" });
  const { code, err } = await site.run("serve", "--port", "0");
  assert.equal(code, 1);
  assert.match(err, /^typecase: typecase\.config\.js: it must export/);
});

Deno.test("serve follows an asset, and a config that comes and goes", async () => {
  using site = folderWith({ "static/a.txt": "one" });
  await using server = await serving(site);
  site.write("static/a.txt", "two");
  assert.equal((await server.reloaded("a.txt", /two/)).status, 200);
  site.write("typecase.config.js", 'export default { title: "Green" };');
  await server.reloaded("", /Green/);
  site.remove("typecase.config.js");
  await server.reloaded("", /^(?![^]*Green)/);
});

Deno.test("a post that is saved in the encoding of --encoding is read in it", async () => {
  using site = folderWith({ "posts/a.md": dated("Tea") });
  await using server = await serving(site, "--encoding", "gbk");
  site.write("posts/a.md", iconv.encode(dated("发布"), "gbk"));
  assert.equal((await server.reloaded("posts/a.html", /<p>发布</)).status, 200);
});

Deno.test("serve streams a long file, whole or in part, and sees it change", async () => {
  const long = "0123456789".repeat(100_000);
  using site = folderWith({ "static/v.mp4": long, "static/long.html": long });
  await using server = await serving(site);
  await (await fetch(new URL("v.mp4", server.url))).body.cancel();
  const both = await Promise.all([server.get("v.mp4"), server.get("long.html")]);
  assert.deepEqual(both.map(({ text }) => text.replace(/<script>.*/s, "+")), [long, `${long}+`]);
  const part = await server.get("v.mp4", { headers: { range: "bytes=3-600000" } });
  assert.deepEqual([part.status, part.text], [206, long.slice(3, 600_001)]);
  const head = await server.get("v.mp4", { method: "HEAD" });
  assert.deepEqual([head.headers.get("content-length"), head.text], ["1000000", ""]);
  site.write("static/v.mp4", "short");
  await server.reloaded("v.mp4", /^short$/);
});

Deno.test("a draft's address says how to see it, until it is published", async () => {
  const draft = "date: 2020-01-02\ndraft: true";
  using site = folderWith({
    "posts/茶&.md": dated("Secret", draft),
    "posts/both/index.md": dated("Secret", "date: 2999-01-02\ndraft: true"),
    "posts/over.md": dated("Secret", `${draft}\nexpiryDate: 2020-02-02`),
  });
  await using server = await serving(site, "--url", "https://example.org/blog/");
  const { status, text } = await server.get("posts/茶&.html");
  assert.equal(status, 404);
  assert.match(text, /is a draft<.*posts\/茶&amp;\.md.*>--drafts<.*EventSource/s);
  assert.doesNotMatch(text, /Secret/);
  for (const path of ["posts/both", "posts/both/", "posts/both/index.html"]) {
    assert.match((await server.get(path)).text, />--drafts --future</);
  }
  for (const path of ["posts/over.html", "posts/none.html"]) {
    assert.doesNotMatch((await server.get(path)).text, /--drafts/);
  }
  site.write("posts/茶&.md", dated("Public"));
  assert.equal((await server.reloaded("posts/茶&.html", /Public/)).status, 200);
});

Deno.test("a future post's address says so, and reloads when it falls due", async () => {
  const due = new Date(Date.now() + 1_000_000).toISOString();
  using site = folderWith({ "posts/soon.md": dated("Secret", `date: ${due}`) });
  await using server = await serving(site, "--drafts");
  const { headers, text } = await server.get("posts/soon.html");
  assert.match(text, /is dated in the future<.*>--future</s);
  const wait = Number(headers.get("refresh"));
  assert.ok(wait > 0 && wait <= 1000, `${wait}`);
});
