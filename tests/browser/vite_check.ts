/** The app in vite_app/, with Typecase installed from its tarball, in Vite's dev server and build. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { withServer } from "../edge/servers.ts";
import { copyCheckout, shellIn } from "../install/project.ts";
import { inFolder, writeFiles } from "../support/blog.ts";
import { withTab } from "./browser.ts";

const VITE = "node_modules/vite/bin/vite.js";
const PACKAGES = [
  "preact@10",
  "preact-render-to-string@6",
  "@preact/preset-vite@2",
  "@babel/core@7",
];

/** The sections that have math and raw HTML, and all of them. */
const FULL = ["#main", "#client", "#prepared"];
const ALL = [...FULL, "#bare", "#mmark"];

Deno.test("Vite", (t) =>
  inFolder({}, async (folder) => {
    const checkout = join(folder, "typecase");
    await copyCheckout(checkout);
    const packed = await shellIn(checkout)("npm", "pack", "--json", "--pack-destination", folder);
    const tarball = join(folder, Object.values(JSON.parse(packed))[0].filename);

    for (const vite of ["vite@7", "vite@8"]) {
      const app = join(folder, vite);
      cpSync(join(import.meta.dirname, "vite_app"), app, { recursive: true });
      writeFiles(app, { "package.json": '{"type":"module"}' });
      await shellIn(app)("npm", "install", tarball, vite, ...PACKAGES);
      await t.step(`${vite}, dev`, (t) => checkServed(t, app, "dev"));
      await t.step(`${vite}, built`, async (t) => {
        await checkBuild(t, app);
        await checkServed(t, app, "preview");
      });
    }
  }));

async function checkBuild(t, app) {
  await t.step("builds with no warning", async () => {
    for (const target of [["--ssr", "server.jsx", "--outDir", "dist-server"], []]) {
      const args = [VITE, "build", "--logLevel", "warn", ...target];
      const { code, stdout, stderr } = await new Deno.Command("node", { args, cwd: app }).output();
      const printed = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)).join("");
      assert.deepEqual({ code, printed }, { code: 0, printed: "" });
    }
  });
  await t.step("the server's build writes feeds", async () => {
    const program = 'import("./dist-server/server.js").then((s) => s.feed()).then(console.log)';
    assert.match(await shellIn(app)("node", "-e", program), /<entry>\s*<title.*Tea/);
  });
}

function checkServed(t, app, command) {
  const args = [VITE, command, "--host", "127.0.0.1"];
  const options = { cwd: app, env: { NO_COLOR: "1" }, port: /127\.0\.0\.1:(\d+)\// };
  return withServer(
    "node",
    args,
    options,
    (origin, stderr) =>
      withTab(`${origin}/`, async (page) => {
        const complaints = [];
        page.on("pageerror", (error) => complaints.push(error.message));
        page.on("console", (message) => {
          if (["warning", "error"].includes(message.type())) complaints.push(message.text());
        });
        await page.goto(origin, { timeout: 120_000 });
        await page.waitForFunction(() => globalThis.start);
        await checkPage(t, page);
        await t.step("neither the browser nor Vite has warned", () => {
          assert.deepEqual({ complaints, vite: stderr() }, { complaints: [], vite: "" });
        });
      }),
  );
}

async function checkPage(t, page) {
  async function write(text) {
    await page.fill("textarea", text);
    await page.waitForFunction((text) => document.querySelector("output").value === text, text);
  }
  async function assertTexts(sections, selector, expected) {
    for (const id of sections) {
      const found = await page.locator(`${id} ${selector}`).allTextContents();
      assert.deepEqual({ [id]: found }, { [id]: expected });
    }
  }
  async function click(name) {
    for (const id of ALL) await page.locator(id).getByRole("button", { name, exact: true }).click();
  }

  await t.step("the server's HTML has math, and raw HTML where there is a parser", async () => {
    await assertTexts(FULL, "mfrac", ["12"]);
    await assertTexts(FULL, "kbd", ["one"]);
    assert.match(await page.textContent("#bare"), /<kbd>one<\/kbd>/);
  });

  await t.step("hydration keeps the server's elements, and brings overrides alive", async () => {
    const { before, after, lost } = await page.evaluate(() => {
      const main = document.querySelector("main");
      const [before, elements] = [main.innerHTML, [...main.querySelectorAll("*")]];
      globalThis.start();
      const lost = elements.filter((one) => !one.isConnected).map((one) => one.outerHTML);
      return { before, after: main.innerHTML, lost };
    });
    assert.deepEqual({ html: after, lost }, { html: before, lost: [] });
    await click("A:0");
    await assertTexts(ALL, "button", ["A:1", "cup:0"]);
  });

  await t.step("math that is typed in is laid out as math", async () => {
    await write("$x$\n\n$$\n\\frac{a}{b}\n$$");
    await assertTexts(FULL, "mi", ["x", "a", "b"]);
    for (const id of FULL) {
      const parts = await page.locator(`${id} mfrac > *`).all();
      const [above, below] = await Promise.all(parts.map((part) => part.boundingBox()));
      assert.ok(above.y + above.height <= below.y, id);
    }
  });

  await t.step("state stays with its block when a paragraph is put above", async () => {
    const text = "x\n\n```\nA\n```\n\n```\nB\n```";
    await write(text);
    for (const name of ["A:0", "B:0", "B:1"]) await click(name);
    await write(`New.\n\n${text}`);
    await assertTexts(ALL, "button", ["A:1", "B:2"]);
  });

  await t.step("a lone image keeps its state when text follows it", async () => {
    await write("![pot](pot.png)");
    await click("pot:0");
    for (const text of ["![pot](pot.png) and", "![pot](pot.png)\n\nMore."]) {
      await write(text);
      await assertTexts(ALL, "button", ["pot:1"]);
    }
  });
}
