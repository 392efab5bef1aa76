import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readFolder, writeSite } from "../../../lib/files/mod.ts";
import { blogOf, filesIn, inFolder, post, request } from "../../support/blog.ts";

Deno.test("each written file is the handler's body for its path", () =>
  inFolder({}, async (out) => {
    const blog = blogOf({
      "posts/ä #1.md": post("a", { aliases: ["old"] }),
      "static/x/y.txt": "y",
    });
    const { files } = await writeSite(blog, out);
    const written = filesIn(out);
    assert.equal(files, blog.paths().length);
    assert.ok("posts/ä #1.html" in written);
    for (const path of blog.paths()) {
      assert.equal(written[decodeURIComponent(path)], await (await request(blog, path)).text());
    }
  }));

Deno.test("a build removes its own stale files and no others", () =>
  inFolder({ "CNAME": "mine", "posts/mine.html": "mine" }, async (out) => {
    await writeSite(blogOf({ "posts/a.md": post("a", { tags: ["x"] }) }), out);
    await writeSite(blogOf({}), out);
    assert.deepEqual(readdirSync(join(out, "posts")), ["mine.html"]);
    assert.ok(readdirSync(out).includes("CNAME"));
    assert.ok(!readdirSync(out).includes("tags"));
  }));

Deno.test("a build that fails names each bad file and changes nothing", () =>
  inFolder({}, async (folder) => {
    const out = join(folder, "dist");
    await writeSite(blogOf({ "posts/a.md": post("good") }), out);
    const before = filesIn(folder);
    const bad = { "posts/a.md": post("a", { date: "soon" }), "posts/b.md": "---\na: [\n---\n" };
    await assert.rejects(writeSite(blogOf(bad), out), /posts\/a\.md:3: .*\nposts\/b\.md:\d: /);
    assert.deepEqual(filesIn(folder), before);
  }));

Deno.test("reading a site leaves out dot-files and its own output", () =>
  inFolder({ "posts/a.md": "a", ".env": "x", "node_modules/b.md": "b" }, async (site) => {
    await writeSite(blogOf({}), join(site, "dist"));
    assert.deepEqual((await readFolder(site)).map(({ path }) => path), ["posts/a.md"]);
  }));

Deno.test("a stream that states no length is written as it comes", () =>
  inFolder({}, async (folder) => {
    const blog = blogOf({});
    const written = () => Object.values(filesIn(folder)).join("");
    const seen = [];
    const body = new ReadableStream({
      pull(stream) {
        if (seen.push(written()) > 2) stream.close();
        else stream.enqueue(new TextEncoder().encode("ab"));
      },
    }, { highWaterMark: 0 });
    const fetch = () => Promise.resolve(new Response(body));
    await writeSite({ ...blog, paths: () => ["v.mp4"], fetch }, join(folder, "out"));
    assert.deepEqual(seen, ["", "ab", "abab"]);
  }));

Deno.test("a blog is asked for one file at a time, and progress counts each", () =>
  inFolder({}, async (out) => {
    const posts = Array.from({ length: 40 }, (_, n) => [`posts/${n}.md`, post(`Number ${n}.`)]);
    const blog = blogOf(Object.fromEntries(posts));
    let [open, most] = [0, 0];
    async function fetch(request) {
      most = Math.max(most, ++open);
      return await blog.fetch(request).finally(() => open--);
    }
    const progress = [];
    const onProgress = (done) => progress.push(done);
    await writeSite(Object.create(blog, { fetch: { value: fetch } }), out, { onProgress });
    assert.equal(most, 1);
    assert.deepEqual(progress, blog.paths().map((_, index) => index + 1));
    const written = filesIn(out);
    for (const n of posts.keys()) assert.ok(written[`posts/${n}.html`].includes(`Number ${n}.`));
  }));
