import assert from "node:assert/strict";
import { dateFormatter } from "../../../lib/blog/dates.ts";

Deno.test("English dates are written as Intl writes them", () => {
  const format = new Intl.DateTimeFormat("en", { dateStyle: "long", timeZone: "UTC" });
  const months = Array.from({ length: 12 }, (_, n) => `2024-${`${n + 1}`.padStart(2, "0")}-09`);
  for (const day of [...months, "0999-12-31"]) {
    assert.equal(dateFormatter("en")(`${day}T23:30:00-08:00`), format.format(new Date(day)));
  }
});
