import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeSite } from "../../lib/files/mod.ts";
import { photos } from "../../lib/plugins/photos/mod.ts";
import { blogOf, inFolder, pageOf, post, request } from "../support/blog.ts";
import { animationOf, drawn, imagesOn, pictureOf, sharp } from "../support/pictures.ts";

const SMALL = photos({ widths: [200, 100], columnWidth: 150 });
const PHOTO = await pictureOf(400, 300);

const blogWith = (files, options) => blogOf(files, { photos: SMALL, ...options });
const bytesAt = async (blog, path) =>
  new Uint8Array(await (await request(blog, path)).arrayBuffer());

Deno.test("a photo gets a srcset, and sizes that follow its width on the page", async () => {
  const blog = blogWith({
    "posts/a, b.jpg": PHOTO,
    "posts/mid.png": await pictureOf(120, 90, "png"),
    "posts/p.md": post('![](<a, b.jpg>) <img src="a, b.jpg" width="50"> ![](mid.png)'),
  });
  const srcset = (name, most) =>
    [100, most].map((width) => `/blog/posts/${name}.${width}w.webp ${width}w`).join(", ");
  assert.deepEqual(
    imagesOn(await pageOf(blog, "posts/p.html")).map((it) => [it.srcset, it.sizes]),
    [
      [srcset("a%2C%20b.jpg", 200), "(max-width: 150px) 100vw, 150px"],
      [srcset("a%2C%20b.jpg", 200), "(max-width: 50px) 100vw, 50px"],
      [srcset("mid.png", 120), "(max-width: 120px) 100vw, 120px"],
    ],
  );
});

Deno.test("a copy is an upright WebP, with no word of where it was taken", async () => {
  const exif = { IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } };
  const photo = await drawn(400, 300).withMetadata({ orientation: 6 }).withExifMerge(exif).jpeg()
    .toBuffer();
  const response = await request(blogWith({ "static/a.jpg": photo }), "a.jpg.100w.webp");
  assert.equal(response.headers.get("content-type"), "image/webp");
  const copy = sharp(await response.bytes());
  const { format, width, height, exif: kept, xmp } = await copy.metadata();
  assert.deepEqual([format, width, height, kept, xmp], ["webp", 100, 133, undefined, undefined]);
  // The turn has brought the blue half to the left.
  const [red, , blue] = await copy.raw().toBuffer();
  assert.ok(blue > 200 && red < 50, `${red} ${blue}`);
});

Deno.test("what moves, is drawn, is small, or has its own sources has no copies", async () => {
  const pictures = {
    "posts/a.gif": await animationOf(400, 300, "gif"),
    "posts/a.webp": await animationOf(400, 300, "webp"),
    "posts/a.svg": '<svg width="400" height="300"/>',
    "posts/small.jpg": await pictureOf(100, 80),
    "posts/taken.jpg": PHOTO,
  };
  const body = Object.keys(pictures).map((path) => `![](/${path})`).join(" ");
  const blog = blogWith({
    ...pictures,
    "posts/taken.jpg.100w.webp": "the site's own",
    "posts/own.jpg": PHOTO,
    "posts/p.md": post(`${body} <img src="own.jpg" srcset="own.jpg 2x">`),
  });
  assert.deepEqual(await blog.folderPaths(), []);
  assert.doesNotMatch(await pageOf(blog, "posts/p.html"), /w\.webp/);
});

Deno.test("a build has the copies that its pages offer, with a server's bytes, and no draft's", async () => {
  const files = {
    "static/unused.jpg": PHOTO,
    "posts/a.jpg": PHOTO,
    "posts/p.md": post("Text", { cover: "a.jpg" }),
    "posts/secret/index.md": post("![](b.jpg) ![](/unused.jpg)", { draft: true }),
    "posts/secret/b.jpg": PHOTO,
  };
  const plugins = [{ transform: () => Promise.resolve() }];
  const blog = blogWith(files, { markdown: { plugins } });
  assert.deepEqual(await blog.folderPaths(), ["posts/a.jpg.100w.webp", "posts/a.jpg.200w.webp"]);
  for (const path of ["posts/secret/b.jpg.100w.webp", "posts/a.jpg.101w.webp"]) {
    assert.equal((await request(blog, path)).status, 404, path);
  }
  await inFolder({}, async (folder) => {
    await writeSite(blogWith(files), folder);
    const written = new Uint8Array(readFileSync(join(folder, "posts/a.jpg.200w.webp")));
    assert.deepEqual(written, await bytesAt(blog, "posts/a.jpg.200w.webp"));
  });
});

Deno.test("a photo that cannot be read is reported once, and served whole", async () => {
  const cut = PHOTO.slice(0, -400);
  const blog = blogWith({ "posts/a.jpg": cut, "posts/p.md": post("![](a.jpg)") });
  for (const path of await blog.folderPaths()) assert.deepEqual(await bytesAt(blog, path), cut);
  const [{ kind, file, message }, ...others] = blog.check();
  assert.deepEqual([kind, file, others], ["warning", "posts/a.jpg", []]);
  assert.match(message, /^no smaller copies can be made, so it is served whole: ./);
});

Deno.test("photos are made smaller one at a time, each copy once", async () => {
  let [running, most, calls] = [0, 0, 0];
  async function resize(photo, width) {
    most = Math.max(most, ++running);
    calls++;
    return await SMALL.resize(photo, width).finally(() => running--);
  }
  const blog = blogOf({ "static/a.jpg": PHOTO }, { photos: { ...SMALL, resize } });
  await Promise.all([100, 200, 100].map((width) => bytesAt(blog, `a.jpg.${width}w.webp`)));
  assert.deepEqual([most, calls], [1, 2]);
});

Deno.test("a wrong option is refused by name", () => {
  assert.throws(() => photos({ widths: [] }), /photos\.widths must be a list of pixels/);
  assert.throws(() => photos({ quality: 0.8 }), /photos\.quality must be .* received 0\.8/);
  assert.throws(() => photos({ width: [9] }), /unknown option "photos\.width".*widths/);
  assert.throws(() => blogOf({}, { photos: true }), /photos must be what photos\(\) in /);
});
