import assert from "node:assert/strict";
import { report } from "../../cli/report.ts";
import { progressOn } from "../../cli/terminal.ts";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const links = many(30, (i) => ({ kind: "link", file: "a.md", line: i + 1, message: `no ${i}` }));

Deno.test("a long report is summed up, and hides no error", () => {
  const removals = many(25, (i) => ({ kind: "removed", file: `${i}.md`, line: 2, message: "<x>" }));
  const error = { kind: "error", file: "b.md", line: 3, message: "bad date" };
  assert.deepEqual(report([error, ...links, ...removals]).split("\n"), [
    "25 removals in 25 files:",
    "0.md:2: <x> (and 24 more like it)",
    "To list them all, build with --verbose.",
    "",
    "30 broken links in 1 file:",
    ...many(10, (i) => `a.md:${i + 1}: no ${i}`),
    "... and 20 more. To list them all, build with --verbose.",
    "",
    "1 error in 1 file:",
    "b.md:3: bad date",
    "",
  ]);
});

Deno.test("a verbose report lists each problem", () => {
  assert.equal(report(links, { verbose: true }).match(/^a\.md:\d+: /gm).length, 30);
});

Deno.test("progress is drawn on a terminal, and nowhere else", () => {
  const drawn = (isTTY) => {
    let text = "";
    const progress = progressOn({ isTTY, write: (more) => text += more });
    progress.show(1, 4);
    progress.clear();
    return text;
  };
  assert.equal(drawn(true), "\r\x1b[KBuilding 1/4 (25%)\r\x1b[K");
  assert.equal(drawn(false), "");
});

Deno.test("a report leads with lost content, and ends with what stops the build", () => {
  const problems = [
    { kind: "error" },
    { kind: "removed", cosmetic: true },
    { kind: "link" },
    { kind: "warning" },
    { kind: "removed" },
  ].map((problem) => ({ ...problem, file: "a.md", message: "b" }));
  assert.deepEqual(report(problems).match(/(?<=^1 ).*(?= in)/gm), [
    "removal",
    "warning",
    "broken link",
    "cosmetic removal",
    "error",
  ]);
});
