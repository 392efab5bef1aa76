import assert from "node:assert/strict";
import { deno } from "../support/process.ts";

Deno.test("overrides are typed by key, and a misspelt key is a type error", async () => {
  const { code, err } = await deno(["check", "-q", "tests/components/types.tsx"]);
  assert.equal(code, 0, err);
});

Deno.test("any type may be merged into NodeMap, and our sources still type-check", async () => {
  const { code, err } = await deno(["check", "-q", "tests/components/merged_types.tsx"]);
  assert.equal(code, 0, err);
});

Deno.test("remark and rehype plugins need no casts, and their options are checked", async () => {
  const file = "tests/components/unified/types.ts";
  const { code, err } = await deno(["check", "-q", "--lock=tests/deno.lock", file]);
  assert.equal(code, 0, err);
});
