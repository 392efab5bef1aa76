import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PIECE } from "../../lib/blog/lazy_file.ts";
import { openFolder } from "../../lib/files/mod.ts";
import { decodePath } from "../../lib/text/paths.ts";
import { assembleBlog } from "../../routes/create_blog.ts";
import { inFolder, post, request, SITE_URL } from "../support/blog.ts";

function built(files, options) {
  const problems = [];
  const { blog, fileAt } = assembleBlog(
    { url: SITE_URL, files, onProblem: (problem) => problems.push(problem), ...options },
    { build: { hasOwnCode: true } },
  );
  async function bytesAt(output) {
    const file = await fileAt(output);
    if (file instanceof Uint8Array) return new Uint8Array(file);
    return new Blob(Array.from(file, (piece) => piece.slice())).bytes();
  }
  return { blog, bytesAt, problems };
}

Deno.test("each file has the bytes that a request for it gets", () =>
  inFolder({
    "posts/thé 100%.md": post("Hot ☕", { tags: ["a/b"], aliases: ["/old/"] }),
    "static/empty.txt": "",
    "static/short.txt": "tea",
    "static/long.bin": Uint8Array.from({ length: 2 * PIECE + 5 }, (_, at) => at % 251),
  }, async (folder) => {
    const { blog, bytesAt, problems } = built(await openFolder(folder), {
      routes: [
        { path: "late.txt", content: () => Promise.resolve("late") },
        { folder: "made/", files: () => [{ path: "a.bin", content: new Uint8Array([1, 2]) }] },
      ],
    });
    const paths = [...blog.paths(), ...await blog.folderPaths()];
    for (const path of ["old/index.html", "404.html", "long.bin", "late.txt", "made/a.bin"]) {
      assert.ok(paths.includes(path), path);
    }
    for (const path of paths) {
      const served = await (await request(blog, path)).bytes();
      assert.deepEqual(await bytesAt(decodePath(path)), served, path);
    }
    assert.deepEqual(problems, []);
  }));

Deno.test("a file that cannot be made is an error that names its source", () =>
  inFolder({ "static/empty.txt": "", "static/a.txt": "tea" }, async (folder) => {
    const fail = () => Promise.reject(new Error("no water"));
    const { bytesAt, problems } = built(await openFolder(folder), {
      routes: [{ path: "late.txt", content: fail }, { folder: "made/", files: fail }],
    });
    for (const name of ["empty.txt", "a.txt"]) writeFileSync(join(folder, "static", name), "mud!");
    for (const output of ["empty.txt", "a.txt", "late.txt", "made/a.txt"]) {
      assert.equal((await bytesAt(output)).length, 0, output);
    }
    assert.deepEqual(problems.map(({ kind, file }) => `${kind} ${file}`), [
      "error static/empty.txt",
      "error static/a.txt",
      "error late.txt",
      "error made/",
    ]);
  }));

Deno.test("a post that falls due during a build is in none of its pages", async () => {
  const due = Date.UTC(2030, 0, 1);
  const { now } = Date;
  try {
    Date.now = () => due - 1;
    const { bytesAt } = built([
      { path: "posts/a.md", content: post("", { title: "Early" }) },
      { path: "posts/b.md", content: post("", { title: "Late", date: "2030-01-01T00:00:00Z" }) },
    ]);
    Date.now = () => due;
    const index = new TextDecoder().decode(await bytesAt("index.html"));
    assert.match(index, /Early/);
    assert.doesNotMatch(index, /Late/);
  } finally {
    Date.now = now;
  }
});
