/** The package as npm installs it, from a tarball and from Git, run by Node and by Deno. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { filesIn, inFolder, writeFiles } from "../support/blog.ts";
import { assertBuilt, assertRendered, BUILD, CONSUMER, JSX } from "./consumer.ts";
import { BIN, checkCommands } from "./node_commands.ts";
import { copyCheckout, shellIn } from "./project.ts";

const TYPESCRIPT = "typescript@7";
const TSCONFIG = JSON.stringify({
  compilerOptions: { ...JSX, strict: true, module: "nodenext", target: "es2022", noEmit: true },
  files: ["types.tsx"],
});

Deno.test("npm", (t) =>
  inFolder({}, async (folder) => {
    const checkout = join(folder, "typecase");
    await copyCheckout(checkout);
    const sh = shellIn(checkout);
    const [{ filename, files }] = Object.values(
      JSON.parse(await sh("npm", "pack", "--json", "--pack-destination", folder)),
    );

    await t.step("packing leaves the checkout clean, and ships only the library", async () => {
      assert.equal(await sh("git", "status", "--porcelain"), "");
      const library = /^dist\/npm\/(?:mod|(?:cli|routes|components|lib)\/.*)\.(?:js|d\.ts)$/;
      assert.deepEqual(
        files.map(({ path }) => path).filter((path) => !library.test(path)).sort(),
        ["LICENSE", "README.md", "package.json"],
      );
    });

    const routes = { tarball: join(folder, filename), git: `git+${pathToFileURL(checkout)}` };
    for (const [route, source] of Object.entries(routes)) {
      for (const preact of ["10", "11"]) {
        const app = join(folder, `${route}-${preact}`);
        await t.step(`${route}, Preact ${preact}`, (t) => checkInstall(t, app, source, preact));
      }
    }
    await checkCommands(t, join(folder, "tarball-11"));
    await t.step("the package copies itself for Deno Deploy, and stays installed", () =>
      checkDeploy(join(folder, "git-11")));
  }));

async function checkInstall(t, app, source, preact) {
  writeFiles(app, { ...CONSUMER, "package.json": '{"type":"module"}', "tsconfig.json": TSCONFIG });
  const sh = shellIn(app);
  const packages = [source, `preact@${preact}`, "preact-render-to-string", TYPESCRIPT];
  await sh("npm", "install", "--engine-strict", ...packages);

  await t.step("has one Preact, one micromark and no native parser", () => {
    const { packages } = JSON.parse(readFileSync(join(app, "package-lock.json"), "utf8"));
    const versionsOf = (name) =>
      Object.keys(packages).filter((path) => path.endsWith(`node_modules/${name}`))
        .map((path) => packages[path].version);
    assert.deepEqual(versionsOf("preact").map((version) => version.split(".")[0]), [preact]);
    assert.equal(versionsOf("micromark").length, 1);
    assert.deepEqual(versionsOf("satteri"), []);
  });
  await t.step("renders an override that uses hooks", async () => {
    assertRendered(await sh("node", "render.js"));
    assertRendered(await sh("deno", "run", "render.js"));
  });
  await t.step("type-checks with tsc", () => sh("npx", "tsc"));
  await t.step("type-checks with Deno", () => sh("deno", "check", "types.tsx"));
  await t.step("makes a blog, which Node and Deno build alike", async () => {
    await sh("npx", "typecase", "init");
    await sh("npx", "typecase", ...BUILD);
    assertBuilt(join(app, "dist"));
    assert.ok(!readdirSync(join(app, "dist")).includes("node_modules"));
    await sh("deno", "run", "-A", BIN, ...BUILD, "--out", "../by-deno");
    assert.deepEqual(filesIn(join(app, "../by-deno")), filesIn(join(app, "dist")));
  });
}

async function checkDeploy(app) {
  const sh = shellIn(app);
  await sh("npx", "typecase", "init", "--deploy");
  await sh("deno", "install", "--entrypoint", ".typecase/main.ts");
  assertRendered(await sh("deno", "run", "render.js"));
  await sh("deno", "task", ...BUILD, "--out", "../by-copy");
  assert.deepEqual(filesIn(join(app, "../by-copy")), filesIn(join(app, "dist")));
  assert.match(await sh("node", BIN, "init", "--deploy"), /wrote 0 files/);
}
