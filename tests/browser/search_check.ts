import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createBlog } from "@typecase/typecase";
import { writeSite } from "@typecase/typecase/files";
import { search } from "@typecase/typecase/search";
import axe from "axe-core";
import { HtmlValidate } from "html-validate";
import { mediaType } from "../../lib/text/media_types.ts";
import { inFolder, post } from "../support/blog.ts";
import { inBrowser } from "./browser.ts";

const MARKUP = "<img src=x> &lt; & <mark>";

const FILES = {
  "posts/brewing.md": post("The kettle boils while we are steeping leaves.", { title: "Brewing" }),
  "posts/markup.md": post(`Oolong \`${MARKUP}\` ${"Wide".repeat(30)}`, { title: MARKUP }),
  "posts/中文.md": post("我们用Java的正则表达式匹配文本。", { title: "编程笔记" }),
  "posts/decoy.md": post("式达表则正。京の東。", { title: "Decoy" }),
  "posts/ja.md": post("昨日、東京都でコーヒーを飲みました。", { title: "喫茶店" }),
  "posts/th.md": post("ฉันชอบดื่มน้ำชาทุกวัน", { title: "Thai" }),
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [`posts/${n}.md`, post("Sencha", { title: `No. ${n}` })]),
  ),
};

const live = (options) => (url) =>
  createBlog({
    url,
    files: Object.entries(FILES).map(([path, content]) => ({ path, content })),
    routes: [search()],
    ...options,
  });

/** A host that knows only the files of a build. */
const built = (folder, options) => async (url) => {
  await writeSite(live(options)(url), join(folder, "blog"));
  return {
    fetch(request) {
      const path = decodeURIComponent(new URL(request.url).pathname).replace(/\/$/, "/index.html");
      if (!existsSync(join(folder, path))) return new Response(null, { status: 404 });
      const headers = { "content-type": mediaType(path) };
      return new Response(readFileSync(join(folder, path)), { headers });
    },
  };
};

const texts = (page, selector) => page.locator(`.search-box ${selector}`).allTextContents();

async function settled(page) {
  const status = page.getByRole("status").filter({ hasText: /^(?!Searching)./ });
  return await status.textContent();
}

async function find(page, address, query) {
  await page.goto(`${address}?q=${encodeURIComponent(query)}`);
  await settled(page);
  return { titles: await texts(page, "h2"), marks: await texts(page, "mark") };
}

async function typeAndFollow({ page, home }) {
  await page.goto(home);
  await page.getByRole("link", { name: "Search" }).first().click();
  await page.getByRole("searchbox").fill("steeped kettle");
  assert.equal(await settled(page), "Results: 1");
  assert.equal(new URL(page.url()).search, "?q=steeped+kettle");
  assert.deepEqual(await texts(page, "mark"), ["kettle", "steeping"]);
  assert.deepEqual(await texts(page, "time"), ["January 16, 2021"]);
  await page.getByRole("link", { name: "Brewing" }).click();
  assert.equal(await page.textContent("article h1"), "Brewing");
  await page.goBack();
  assert.equal(await settled(page), "Results: 1");
}

Deno.test("a reader finds a post under a prefix, on a server", () =>
  inBrowser(typeAndFollow, live()));

Deno.test("a reader finds a post in a static build with prettyUrls", () =>
  inFolder({}, (folder) => inBrowser(typeAndFollow, built(folder, { prettyUrls: true }))));

for (const language of ["en", "zh-CN", "ja"]) {
  Deno.test(`words without spaces are found on a site in ${language}`, () =>
    inBrowser(async ({ page, home }) => {
      for (
        const [query, titles, marks] of [
          ["正则表达式", ["编程笔记"], ["正则表达式"]],
          ["表达", ["编程笔记"], ["表达"]],
          ["java文本", ["编程笔记"], ["Java", "文本"]],
          ["我们匹配", ["编程笔记"], ["我们", "匹配"]],
          ["笔记", ["编程笔记"], []],
          ["東京 コーヒー", ["喫茶店"], ["東京", "コーヒー"]],
          ["น้ำชา", ["Thai"], ["น้ำชา"]],
          ["大阪", [], []],
        ]
      ) assert.deepEqual(await find(page, `${home}search.html`, query), { titles, marks }, query);
      await find(page, `${home}search.html`, "文本");
      assert.deepEqual(await texts(page, "li p"), ["我们用Java的正则表达式匹配文本。"]);
      await page.getByRole("link", { name: "编程笔记" }).click();
      assert.equal(await page.textContent("article h1"), "编程笔记");
    }, live({ language })));
}

Deno.test("a post's text stays text", () =>
  inBrowser(async ({ page, home }) => {
    const found = await find(page, `${home}search.html`, "oolong");
    assert.deepEqual(found, { titles: [MARKUP], marks: ["Oolong"] });
    assert.ok((await texts(page, "li p"))[0].startsWith(`Oolong ${MARKUP} Wide`));
  }, live()));

Deno.test("more results follow, and the focus moves to the first of them", () =>
  inBrowser(async ({ page, home }) => {
    assert.equal((await find(page, `${home}search.html`, "sencha")).titles.length, 10);
    const more = page.getByRole("button", { name: "More results" });
    await more.click();
    await more.waitFor({ state: "hidden" });
    const titles = await texts(page, "h2");
    assert.equal(new Set(titles).size, 12);
    assert.deepEqual(await texts(page, ":focus"), [titles[10]]);
  }, live()));

Deno.test("the page says so if the index cannot be had", () =>
  inBrowser(async ({ page, home }) => {
    for (const missing of ["**/pagefind-entry.json*", "**/pagefind.js"]) {
      await page.route(missing, (route) => route.fulfill({ status: 500 }));
      await page.goto(`${home}search.html?q=tea`);
      assert.equal(await settled(page), "The search index could not be loaded.", missing);
    }
  }, live()));

Deno.test("with results, the page is valid, fits a phone and has no axe violation", () =>
  inBrowser(async ({ page, home }) => {
    const validator = new HtmlValidate({ root: true, extends: ["html-validate:standard"] });
    const pages = [await (await fetch(`${home}search.html`)).text()];
    for (const [colorScheme, width] of [["light", 360], ["dark", 1280]]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      for (const query of ["sencha", "oolong"]) {
        await find(page, `${home}search.html`, query);
        assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
        pages.push(await page.content());
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate("axe.run()");
        assert.deepEqual(violations.map(({ id }) => id), []);
      }
    }
    for (const html of pages) assert.deepEqual((await validator.validateString(html)).results, []);
  }, live()));
