/** What the compiled command must find for itself under Node: its cache, fonts, a config file. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { writeFiles } from "../support/blog.ts";
import { assertBuilt, BUILD } from "./consumer.ts";
import { shellIn } from "./project.ts";

export const BIN = "node_modules/.bin/typecase";

/** `app` is a project that has the package installed. */
export async function checkCommands(t, app) {
  const sh = shellIn(app);
  const read = (path) => readFileSync(join(app, path), "utf8");

  await t.step("Node converts to text, PDF and RFC XML", async () => {
    const title = '%%%\ntitle = "Tea"\n[seriesInfo]\nname = "Internet-Draft"\n' +
      'value = "draft-tea-00"\n[[author]]\nfullname = "Typecase"\n%%%\n\n';
    writeFiles(app, { "in/tea.md": "Чай is *ready*.\n", "in/draft.md": `${title}# Brewing\n` });
    const convert = (...args) => sh("npx", "typecase", "convert", ...args);
    assert.match(await convert("in/tea.md", "--to", "text"), /^Чай is .?ready.?\.\n$/);
    await convert("in/tea.md", "--to", "pdf", "--out", "tea.pdf");
    assert.match(read("tea.pdf"), /^%PDF-[^]*DejaVu[^]*%%EOF\n$/);
    assert.match(await convert("in/draft.md", "--to", "rfcxml"), /<rfc [^]*<name>Brewing<\/name>/);
  });

  await t.step("Node reads the Korean that its own decoder lacks", async () => {
    const text = "오늘은 마당에서 똠얌꿍을 먹고 차를 마셨습니다.\n";
    writeFiles(app, { "in/ko.md": iconv.encode(text, "cp949") });
    assert.ok((await sh("npx", "typecase", "convert", "in/ko.md", "--to", "text")).includes(text));
  });

  await t.step("Node builds a blog, and again from the cache", async () => {
    writeFiles(app, { "twice/posts/a.md": "---\ndate: 2020-01-01\n---\nTea is *ready*.\n" });
    await sh("npx", "typecase", "build", "twice", "--out", "first");
    assert.ok(readdirSync(join(app, ".cache"), { recursive: true }).length > 1);
    await sh("npx", "typecase", "build", "twice", "--out", "second");
    assert.match(read("first/posts/a.html"), /<em>ready/);
    assert.equal(read("second/posts/a.html"), read("first/posts/a.html"));
  });

  await t.step(
    "Node names an optional package that is missing, and uses it once installed",
    async () => {
      writeFiles(app, {
        "in/tick.md": "✅\n",
        "moved/posts/Чай.md": "---\ndate: 2020-01-01\n---\n{{ 'tea' | upcase }}\n",
        "moved/typecase.config.js":
          'export default { shortcodes: true, permalink: "/:slug/", addresses: { slugify: "ascii" } };',
      });
      writeFiles(app, { "old/_config.yml": "title: Tea", "old/_posts/2020-01-01-a.md": "A" });
      assert.match(await sh("npx", "typecase", "init", "old"), /Run "npm install liquidjs"/);
      const run = (command) => sh("sh", "-c", `npx typecase ${command} 2>&1; true`);
      for (
        const [name, command] of [
          ["@expo-google-fonts/noto-emoji", "convert in/tick.md --no-system-fonts --out tick.pdf"],
          ["liquidjs", "build moved --out built"],
          ["unidecode", "build moved --out built"],
        ]
      ) {
        const [, wanted] = new RegExp(`npm install (${name}@[^\`]+)`).exec(await run(command));
        await sh("npm", "install", wanted);
        assert.ok(!(await run(command)).includes(name));
      }
      assert.match(read("tick.pdf"), /NotoEmoji/);
      assert.match(read("built/chai/index.html"), /TEA/);
    },
  );

  // `npm init` writes the second, and `npm install` in an empty folder the third.
  const manifests = [undefined, '{"type":"commonjs"}', "{}"];
  for (const [n, manifest] of manifests.entries()) {
    await t.step(
      `init makes a site that builds, given ${manifest ?? "no package.json"}`,
      async () => {
        const site = `site-${n}`;
        if (manifest) writeFiles(app, { [`${site}/package.json`]: manifest });
        assert.match(await sh("npx", "typecase", "init", site), /"npx typecase serve"/);
        const written = JSON.parse(readFileSync(join(app, site, "package.json"), "utf8"));
        assert.deepEqual(Object.keys(written.optionalDependencies), ["satteri"]);
        await shellIn(join(app, site))("npx", "typecase", ...BUILD);
        assertBuilt(join(app, site, "dist"));
        await sh("deno", "run", "-A", BIN, ...BUILD, site);
      },
    );
  }
}
