import assert from "node:assert/strict";
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PIECE } from "../../../lib/blog/lazy_file.ts";
import { openFolder, readFolder, writeSite } from "../../../lib/files/mod.ts";
import { blogOf, inFolder, pageOf, post, request, writeFiles } from "../../support/blog.ts";

const VIDEO = Uint8Array.from({ length: 3 * PIECE + 5 }, (_, at) => at % 251);
const SITE = { "posts/a.md": post("Tea"), "static/v.mp4": VIDEO, "static/p.png": "picture" };
const CHANGED = "has changed since the site's folder was opened; build or start the site again";

async function opened(folder, options) {
  return blogOf({}, { files: await openFolder(folder), ...options });
}

async function answerOf(blog, path, init) {
  const response = await request(blog, path, init);
  const { "content-length": _, ...headers } = Object.fromEntries(response.headers);
  return { status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) };
}

Deno.test("an opened folder answers as a read one does, ETags and charsets included", () => {
  const files = {
    ...SITE,
    "static/empty.png": "",
    // A character lies across two pieces.
    "static/long.txt": `${"a".repeat(PIECE - 1)}茶`,
    "static/late.txt": new Uint8Array(PIECE + 1).fill(0x61).fill(0xE9, PIECE),
  };
  return inFolder(files, async (folder) => {
    const [lazy, read] = [await opened(folder), blogOf({}, { files: await readFolder(folder) })];
    const ranges = ["bytes=0-0", `bytes=7-${2 * PIECE}`, "bytes=-9", "bytes=9999999-"];
    for (
      const init of [{}, { method: "HEAD" }, ...ranges.map((range) => ({ headers: { range } }))]
    ) {
      for (const path of read.paths()) {
        assert.deepEqual(await answerOf(lazy, path, init), await answerOf(read, path, init));
      }
    }
    const field = async (path, name) => (await request(lazy, path)).headers.get(name);
    assert.equal(await field("long.txt", "content-type"), "text/plain; charset=utf-8");
    assert.equal(await field("late.txt", "content-type"), "text/plain");
    assert.equal(await field("v.mp4", "content-length"), `${VIDEO.length}`);
  });
});

Deno.test("an ETag follows every byte of a file, and not its time", () =>
  inFolder(SITE, async (folder) => {
    const tag = async () => (await request(await opened(folder), "v.mp4")).headers.get("etag");
    const first = await tag();
    utimesSync(join(folder, "static/v.mp4"), 0, 0);
    assert.equal(await tag(), first);
    writeFiles(folder, { "static/v.mp4": VIDEO.with(PIECE + 99, 255) });
    utimesSync(join(folder, "static/v.mp4"), 0, 0);
    assert.notEqual(await tag(), first);
  }));

Deno.test("a client that wants no ETag gets none, unless it sets a condition", () =>
  inFolder(SITE, async (folder) => {
    const blog = await opened(folder);
    const ask = (more) => request(blog, "v.mp4", { headers: { prefer: "no-etag", ...more } });
    assert.equal((await ask()).headers.get("etag"), null);
    const etag = (await request(blog, "v.mp4")).headers.get("etag");
    assert.equal((await ask({ "if-none-match": etag })).status, 304);
  }));

Deno.test("opened files can be copied, renamed and given new content", () =>
  inFolder(SITE, async (folder) => {
    assert.deepEqual(
      (await openFolder(folder)).map((file) => ({ ...file })),
      (await readFolder(folder)).map(({ path, content }) => ({
        path,
        content: new Uint8Array(content),
      })),
    );
    const [, picture, video] = await openFolder(folder);
    const copy = { ...picture, path: "static/copy.png", content: "copied" };
    picture.path = "static/moved.png";
    video.content = "set";
    const blog = blogOf({}, { files: [copy, picture, video] });
    const pages = ["copy.png", "moved.png", "v.mp4"].map((path) => pageOf(blog, path));
    assert.deepEqual(await Promise.all(pages), ["copied", "picture", "set"]);
  }));

Deno.test("a file that changes or vanishes is named, and costs no other page", () =>
  inFolder({ ...SITE, "posts/b/index.md": post("B"), "posts/b/b.png": "b" }, async (folder) => {
    const files = await openFolder(folder);
    rmSync(join(folder, "posts/b/index.md"));
    const blog = blogOf({}, { files });
    await pageOf(blog, "p.png");
    writeFiles(folder, { "static/p.png": "another picture" });
    rmSync(join(folder, "static/v.mp4"));
    const paths = ["p.png", "v.mp4", "posts/b/", "posts/b/b.png", "posts/a.html"];
    const answers = await Promise.all(paths.map((path) => request(blog, path, { method: "HEAD" })));
    assert.deepEqual(answers.map(({ status }) => status), [500, 500, 404, 404, 200]);
    const gone = CHANGED.replace("changed", "been removed");
    assert.deepEqual(blog.check().map(({ file, message }) => [file, message]).sort(), [
      ["posts/b/index.md", gone],
      ["static/p.png", CHANGED],
      ["static/v.mp4", gone],
    ]);
    await assert.rejects(writeSite(blog, join(folder, "dist")), /static\/p.png: has changed/);
  }));

Deno.test("what may be hidden is not served for a file that cannot be read", () =>
  inFolder({ "_config.yml": "exclude: [x]", "posts/x.html": post("") }, async (folder) => {
    const files = await openFolder(folder);
    writeFiles(folder, { "_config.yml": "", "posts/x.html": "" });
    assert.throws(() => blogOf({}, { files }), { message: `_config.yml: ${CHANGED}` });
    assert.equal(
      (await request(blogOf({}, { files: files.slice(1) }), "posts/x.html")).status,
      404,
    );
  }));

Deno.test("a download breaks off when its file changes, and mixes no versions", () =>
  inFolder(SITE, async (folder) => {
    const heard = [];
    const blog = await opened(folder, { onProblem: ({ file }) => heard.push(file) });
    const reader = (await request(blog, "v.mp4")).body.getReader();
    assert.deepEqual((await reader.read()).value, VIDEO.slice(0, PIECE));
    writeFiles(folder, { "static/v.mp4": new Uint8Array(VIDEO.length + 1) });
    await assert.rejects(reader.read(), { message: `static/v.mp4: ${CHANGED}` });
    assert.deepEqual(heard, ["static/v.mp4"]);
  }));

Deno.test(
  "an unfinished download holds no file open",
  { ignore: Deno.build.os !== "linux" },
  () =>
    inFolder(SITE, async (folder) => {
      await (await request(await opened(folder), "v.mp4")).body.getReader().read();
      const links = [...Deno.readDirSync("/proc/self/fd")].flatMap(({ name }) => {
        try {
          return Deno.readLinkSync(`/proc/self/fd/${name}`);
        } catch {
          return [];
        }
      });
      assert.deepEqual(links.filter((link) => link.startsWith(folder)), []);
    }),
);

Deno.test("a build copies a long file, and writes it again only if a byte differs", () =>
  inFolder({}, async (folder) => {
    const [site, out] = [join(folder, "site"), join(folder, "out")];
    const copy = join(out, "v.mp4");
    async function isWritten(content, wrap = (blog) => blog) {
      writeFiles(site, { "static/v.mp4": content });
      await writeSite(wrap(await opened(site)), out);
      assert.ok(readFileSync(copy).equals(content));
      const { mtimeMs, ino } = statSync(copy);
      assert.notEqual(ino, statSync(join(site, "static/v.mp4")).ino);
      utimesSync(copy, 0, 0);
      return mtimeMs !== 0;
    }
    const piped = (blog) => ({
      ...blog,
      fetch: async (asked) =>
        new Response((await blog.fetch(asked)).body.pipeThrough(new TransformStream())),
    });
    const late = VIDEO.with(2 * PIECE + 1, 255);
    assert.equal(await isWritten(VIDEO), true);
    assert.equal(await isWritten(VIDEO), false);
    assert.equal(await isWritten(VIDEO, piped), false);
    assert.equal(await isWritten(late, piped), true);
    assert.equal(await isWritten(late.subarray(0, 2 * PIECE)), true);
    assert.equal(await isWritten(VIDEO), true);
    writeFileSync(copy, late);
    assert.equal(await isWritten(VIDEO), true);
    assert.equal(await isWritten(new Uint8Array()), true);
  }));
