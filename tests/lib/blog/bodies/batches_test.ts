import assert from "node:assert/strict";
import { join } from "node:path";
import { batchFrom, runInTurns } from "../../../../lib/blog/bodies/batches.ts";
import { assembleBlog } from "../../../../routes/create_blog.ts";
import { filesIn } from "../../../support/blog.ts";
import { dated, folderWith } from "../../../support/folder.ts";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** The batch from post `first`, where all before it are read, as places among posts of `sizes`. */
function placesFrom(first, sizes, alsoRead = []) {
  const all = sizes.map((length) => ({ content: new Uint8Array(length) }));
  const read = new Map([...times(first, (n) => n), ...alsoRead].map((n) => [all[n], true]));
  return batchFrom(all[first], all, read).map((source) => all.indexOf(source));
}

Deno.test("a batch grows with the posts that are read, up to 16", () => {
  const sizes = times(400, () => 10);
  assert.deepEqual(placesFrom(5, sizes), [5]);
  assert.deepEqual(placesFrom(30, sizes), [30, 31, 32]);
  assert.equal(placesFrom(300, sizes).length, 16);
  assert.deepEqual(placesFrom(398, sizes), [398, 399]);
});

Deno.test("a batch ends before a post that is read, or that is too long", () => {
  assert.deepEqual(placesFrom(90, times(99, () => 10), [92]), [90, 91]);
  assert.deepEqual(placesFrom(90, times(99, () => 20_000)), [90, 91, 92]);
  assert.deepEqual(placesFrom(90, times(99, () => 90_000)), [90]);
});

Deno.test("works take turns, and one that waits holds up no other", async () => {
  const log = [];
  function* work(name, ...answers) {
    for (const answer of answers) log.push(name + (yield [answer, ""]));
    return name;
  }
  const results = runInTurns([work("a", 1, 2, 3), work("b", 1, Promise.resolve(2)), work("c", 1)]);
  assert.deepEqual(log, ["a1", "b1", "c1", "a2", "a3"]);
  assert.deepEqual([results[0], await results[1], results[2]], ["a", "b", "c"]);
  assert.equal(log.at(-1), "b2");
});

/** More than a build keeps whole, with a link, a note, code and a removal in each post. */
const POSTS = Object.fromEntries(times(120, (n) => [
  `posts/${100 + n}.md`,
  dated(
    `## Part ${n}\n\n[Next](${101 + n}.md#part-${n + 1})[^a] <b onclick="x">${n}</b>\n\n` +
      `~~~js\nlet a = ${n};\n~~~\n\n${`Word ${n}. `.repeat(300)}\n\n[^a]: Note ${n}.`,
  ),
]));

async function built(files) {
  using site = folderWith(files);
  const { code, err } = await site.run("build", "--url", "https://example.org/", "--verbose");
  return { code, err, files: code ? {} : filesIn(join(site.path, "dist")) };
}

/** Its plugin leaves a note for later, which holds only if posts come one at a time. */
const OWN_CODE = `
  let file;
  function resolveUrl(url) {
    const number = parseInt(url);
    if (number && file !== "posts/" + (number - 1) + ".md") throw new Error("out of turn");
  }
  const plugins = [{ transform: (_, { path }) => void (file = path) }];
  export default { markdown: { plugins, resolveUrl } };`;

Deno.test("a build in batches equals one with own code, which gets one post at a time", async () => {
  const together = await built(POSTS);
  assert.equal(together.code, 0, together.err);
  assert.match(together.files["posts/200.html"], /Note 100\./);
  assert.deepEqual(await built({ ...POSTS, "typecase.config.ts": OWN_CODE }), together);
});

Deno.test("a post that fails in a batch takes the blame alone", async () => {
  const { code, err } = await built({ ...POSTS, "posts/201.md": dated("> ".repeat(500) + "a") });
  assert.equal(code, 1);
  assert.match(err, /1 error in 1 file:\nposts\/201\.md:4: .*depth/);
});

Deno.test("a build counts a post's words whether or not it expects to be asked", () => {
  const files = Object.entries(POSTS).map(([path, content]) => ({ path, content }));
  for (const hasOwnCode of [true, false]) {
    const options = { url: "https://example.org/", files };
    const { blog } = assembleBlog(options, { build: { hasOwnCode } });
    blog.check();
    assert.deepEqual(new Set(blog.posts.map((post) => post.wordCount)), new Set([607]));
  }
});
