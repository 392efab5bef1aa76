import assert from "node:assert/strict";
import { createBlog } from "@typecase/typecase";
import { photos } from "@typecase/typecase/photos";
import { pictureOf } from "../support/pictures.ts";
import { inBrowser } from "./browser.ts";

const TURNED = {};
for (const format of ["jpeg", "png", "webp", "avif"]) {
  TURNED[`turned.${format}`] = await pictureOf(500, 400, format, 6);
}

const front = (fields = "") => `---\ntitle: Tea\ndate: 2020-01-02\n${fields}\n---\n`;

const FILES = {
  ...TURNED,
  "wide.jpg": await pictureOf(2400, 1200),
  "far.jpg": await pictureOf(800, 600),
  "shape.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"/>',
  "all.md": front("cover: far.jpg") + [
    ...["wide.jpg", "shape.svg", ...Object.keys(TURNED)].map((name) => `![Tea](${name})`),
    ...['width="100"', 'height="90"', 'width="50%"'].map((size) => `<img src="wide.jpg" ${size}>`),
  ].join("\n\nText\n\n"),
  "long.md": `${front()}![Near](wide.jpg)\n\n${"Text\n\n".repeat(400)}![Far](far.jpg)`,
};

const blogWith = (options) => (url) =>
  createBlog({
    url,
    files: Object.entries(FILES).map(([name, content]) => ({ path: `posts/${name}`, content })),
    ...options,
  });

const PICTURE = /\.(?:jpe?g|png|webp|avif|svg)$/;

/** The place of each paragraph and picture, to the pixel. */
const layoutOf = (page) =>
  page.$$eval("p, img, footer", (elements) =>
    elements.flatMap((element) => {
      const { top, width, height } = element.getBoundingClientRect();
      return [top, width, height];
    }));

const loadAll = (page) =>
  page.$$eval("img", (images) =>
    Promise.all(images.map((image) => {
      image.loading = "eager";
      return image.decode();
    })));

for (const [name, options] of [["originals", {}], ["copies", { photos: photos() }]]) {
  Deno.test(`nothing moves when the ${name} arrive, and none is stretched`, () =>
    inBrowser(async ({ page, home }) => {
      let gate;
      await page.route(PICTURE, (route) => gate.promise.then(() => route.continue()));
      for (const [width, path] of [[360, "posts/all.html"], [1280, "posts/all.html"], [360, ""]]) {
        gate = Promise.withResolvers();
        await page.goto("about:blank");
        await page.setViewportSize({ width, height: 800 });
        await page.goto(home + path, { waitUntil: "domcontentloaded" });
        await page.waitForFunction(() => document.querySelector("link[rel=stylesheet]").sheet);
        assert.equal(await page.$$eval("img", (all) => all.some((it) => it.naturalWidth)), false);
        const before = await layoutOf(page);
        gate.resolve();
        await loadAll(page);
        const moves = (await layoutOf(page)).map((length, at) => Math.abs(length - before[at]));
        // A copy's height is rounded to a whole pixel.
        assert.ok(Math.max(...moves) < 2, `${path} at ${width} px: ${moves}`);
        const stretched = await page.$$eval(
          ".markdown img",
          (images) =>
            images.filter(({ width, height, naturalWidth, naturalHeight }) =>
              Math.abs(width / height - naturalWidth / naturalHeight) > 0.03
            ).map(({ outerHTML }) => outerHTML),
        );
        assert.deepEqual(stretched, []);
      }
    }, blogWith(options)));
}

Deno.test("a screen fetches the copy that fits it, and no picture that is far below", () =>
  inBrowser(async ({ page, home }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url().slice(home.length)));
    for (const [width, wanted] of [[360, "360w"], [1280, "720w"]]) {
      await page.goto("about:blank");
      await page.setViewportSize({ width, height: 800 });
      await page.goto(`${home}posts/long.html`);
      const pictures = fetched.splice(0).filter((path) => PICTURE.test(path));
      assert.deepEqual(pictures, [`posts/wide.jpg.${wanted}.webp`]);
    }
  }, blogWith({ photos: photos() })));
