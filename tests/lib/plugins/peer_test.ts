import assert from "node:assert/strict";
import { deno } from "../../support/process.ts";

Deno.test("without sharp, the error says what to install", async () => {
  const { code, err } = await deno([
    "run",
    "-A",
    "--no-npm",
    "--no-lock",
    "--no-config",
    "lib/plugins/photos/mod.ts",
  ]);
  assert.equal(code, 1);
  assert.match(
    err,
    /photos needs the optional package sharp: .*deno add npm:sharp.*npm install sharp/,
  );
});
