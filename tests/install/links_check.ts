/** A Deno project that names a checkout under `links`. */
import assert from "node:assert/strict";
import { join } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import { inFolder, writeFiles } from "../support/blog.ts";
import { assertBuilt, assertRendered, BUILD, CONSUMER, JSX } from "./consumer.ts";
import { copyCheckout, shellIn } from "./project.ts";

for (const nodeModulesDir of ["none", "auto"]) {
  Deno.test(`links, with nodeModulesDir "${nodeModulesDir}"`, (t) =>
    inFolder({}, async (folder) => {
      await copyCheckout(join(folder, "typecase"));
      const app = join(folder, "app");
      const { preact, "preact-render-to-string": renderer } = manifest.imports;
      writeFiles(app, {
        ...CONSUMER,
        "deno.json": JSON.stringify({
          links: ["../typecase"],
          nodeModulesDir,
          imports: { preact, "preact-render-to-string": renderer },
          compilerOptions: JSX,
        }),
      });
      const sh = shellIn(app);

      await t.step("renders an override that uses hooks, with one Preact", async () => {
        assertRendered(await sh("deno", "run", "render.js"));
        const { npmPackages } = JSON.parse(await sh("deno", "info", "--json", "render.js"));
        const versionsOf = (wanted) =>
          Object.values(npmPackages).filter(({ name }) => name === wanted).map((it) => it.version);
        assert.equal(versionsOf("preact").length, 1);
        assert.equal(versionsOf("micromark").length, 1);
      });
      await t.step("type-checks", () => sh("deno", "check", "types.tsx"));
      await t.step("makes and builds a blog", async () => {
        await sh("deno", "run", "-A", "@typecase/typecase/cli", "init", "../site");
        await shellIn(join(folder, "site"))("deno", "task", ...BUILD);
        assertBuilt(join(folder, "site/dist"));
      });
    }));
}
