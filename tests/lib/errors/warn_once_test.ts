import assert from "node:assert/strict";
import { mock } from "node:test";
import { warnOnce } from "../../../lib/errors/warn_once.ts";

Deno.test("a warning is given once, until so many others have come that it is forgotten", () => {
  const warn = mock.method(console, "warn", () => {});
  try {
    warnOnce("first");
    warnOnce("first");
    assert.equal(warn.mock.callCount(), 1);
    for (let n = 0; n < 1000; n++) warnOnce(`other ${n}`);
    warnOnce("first");
    assert.equal(warn.mock.callCount(), 1002);
  } finally {
    warn.mock.restore();
  }
});
