import assert from "node:assert/strict";
import { markdownStyles, renderHtml } from "@typecase/typecase";
import axe from "axe-core";
import { inBrowser } from "./browser.ts";
import { sampleBlog } from "./site.ts";

const pagesOf = (blog) => blog.paths().filter((path) => path.endsWith(".html"));

const styleOf = (page, selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

Deno.test("links from the home page reach every page, and each anchor and image is there", () =>
  inBrowser(async ({ page, blog, home }) => {
    const urls = new Set([home]);
    for (const url of urls) {
      await page.goto("about:blank");
      assert.equal((await page.goto(url)).status(), 200, url);
      await page.$$eval(
        "img",
        (all) =>
          Promise.allSettled(all.map((img) => Object.assign(img, { loading: "eager" }).decode())),
      );
      const found = await page.evaluate(() => ({
        links: [...document.links].map(({ href }) => href),
        hasAnchor: !location.hash || Boolean(document.querySelector(":target")),
        brokenImages: [...document.images].filter((image) => !image.naturalWidth).length,
        scripts: document.querySelectorAll('script:not([type="application/ld+json"])').length,
      }));
      const { links, ...facts } = found;
      assert.deepEqual(facts, { hasAnchor: true, brokenImages: 0, scripts: 0 }, url);
      for (const link of links.filter((each) => each.startsWith(new URL(home).origin))) {
        if (/(?:\/|\.html)(?:#|$)/.test(link)) urls.add(link);
        else assert.equal((await blog.fetch(new Request(link))).status, 200, link);
      }
    }
    const unreached = pagesOf(blog)
      .filter((path) => !urls.has(home + path.replace(/index\.html$/, "")));
    assert.deepEqual(unreached.sort(), ["404.html", "old.html"]);
  }));

Deno.test("no page scrolls sideways, but wide code and tables do", () =>
  inBrowser(async ({ page, blog, home }) => {
    const scrolls = (selector) =>
      page.$eval(selector, (element) => element.scrollWidth > element.clientWidth);
    for (const width of [360, 820, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      for (const path of pagesOf(blog)) {
        await page.goto(home + path);
        assert.equal(await scrolls("html"), false, `${path} at ${width} px`);
      }
      await page.goto(`${home}posts/everything.html`);
      assert.deepEqual([await scrolls("pre"), await scrolls("table")], [true, true]);
      await page.goto(`${home}posts/draft.html`);
      assert.equal(await scrolls("pre"), false);
    }
  }));

Deno.test("axe-core finds no violation, light or dark", () =>
  inBrowser(async ({ page, blog, home }) => {
    const grounds = new Set();
    for (const [colorScheme, width] of [["light", 360], ["dark", 1280]]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      for (const path of pagesOf(blog)) {
        await page.goto(home + path);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate("axe.run()");
        const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [id, html]));
        assert.deepEqual(found, [], `${path}, ${colorScheme}: ${JSON.stringify(found)}`);
      }
      grounds.add(await styleOf(page, "body", "backgroundColor"));
    }
    assert.equal(grounds.size, 2);
  }));

Deno.test("the copy button copies the code, by keyboard too, with no violation", () =>
  inBrowser(async ({ page, home }) => {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`${home}posts/draft.html`);
    await page.getByRole("button", { name: "Copy" }).focus();
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Copied" }).waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "short");
    await page.evaluate(axe.source);
    assert.deepEqual((await page.evaluate("axe.run()")).violations, []);
  }, (url) => sampleBlog(url, { copyButton: true })));

Deno.test("a right-to-left post starts at the right, but its code does not", () =>
  inBrowser(async ({ page, home }) => {
    await page.goto(`${home}posts/arabic.html`);
    const directions = ["body", "h1", "pre"].map((tag) => styleOf(page, tag, "direction"));
    assert.deepEqual(await Promise.all(directions), ["ltr", "rtl", "ltr"]);
  }));

Deno.test("in print, a post loses its navigation and shows where its links lead", () =>
  inBrowser(async ({ page, home }) => {
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    await page.goto(`${home}posts/everything.html`);
    assert.equal(await page.locator("nav:not(.toc):visible").count(), 0);
    assert.equal(await styleOf(page, "body", "color"), "rgb(36, 34, 31)");
    const after = (link) => getComputedStyle(link, "::after").content;
    assert.match(await page.$eval('main a[href^="https"]', after), /https:\/\/example.org/);
  }));

Deno.test("markdownStyles follows the host page's colour scheme and variables", () =>
  inBrowser(async ({ page }) => {
    const html = renderHtml("[a](#a)");
    await page.emulateMedia({ colorScheme: "dark" });
    const colourWith = async (css) => {
      const style = `<style>${css}${markdownStyles}</style>`;
      await page.setContent(`${style}<main>${html}</main><div class="markdown">${html}</div>`);
      assert.equal(await styleOf(page, "main p", "lineHeight"), "normal");
      return await styleOf(page, ".markdown a", "color");
    };
    assert.equal(await colourWith(""), "rgb(168, 56, 15)");
    assert.equal(await colourWith(":root { color-scheme: light dark }"), "rgb(245, 160, 114)");
    assert.equal(await colourWith(".markdown { --typecase-accent: red }"), "rgb(255, 0, 0)");
  }));
