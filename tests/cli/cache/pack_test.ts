import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openNotes } from "../../../cli/cache/notes.ts";
import { openPack } from "../../../cli/cache/pack.ts";
import { folderWith } from "../../support/folder.ts";

/** Gives a function that starts a build, whose pack takes and gives text. */
function buildsIn(folder) {
  const kept = new Map();
  const entries = { read: (key) => kept.get(key), write: (key, bytes) => kept.set(key, bytes) };
  return () => {
    const notes = openNotes(entries, "notes");
    const pack = openPack(join(folder.path, "pack"), notes);
    return {
      hold: pack.hold,
      read: (key) => pack.read(key)?.toString(),
      write: (key, text) => pack.write(key, Buffer.from(text)),
      [Symbol.dispose]: () => (pack.close(), notes.save()),
    };
  };
}

function run(start, steps) {
  using build = start();
  return steps(build);
}

Deno.test("an entry lasts as long as each build reads or holds it", () => {
  using folder = folderWith();
  const start = buildsIn(folder);
  run(start, ({ write }) => ["read", "held", "left"].forEach((key) => write(key, `茶 ${key}`)));
  run(start, ({ read, hold }) => [read("read"), hold("held")]);
  const texts = run(start, ({ read }) => ["read", "held", "left"].map(read));
  assert.deepEqual(texts, ["茶 read", "茶 held", undefined]);
});

Deno.test("the file shrinks once over a third of it is waste, and loses nothing else", () => {
  using folder = folderWith();
  const start = buildsIn(folder);
  const file = () => readFileSync(join(folder.path, "pack"), "utf8");
  run(start, ({ write }) => [..."abcd"].forEach((key) => write(key, key.repeat(2))));
  run(start, ({ hold }) => [..."dcb"].forEach(hold));
  assert.equal(file(), "aabbccdd");
  run(start, ({ hold, write }) => [write("e", "eee"), hold("d"), hold("b")]);
  assert.equal(file(), "bbddeee");
  assert.deepEqual(run(start, ({ read }) => [..."bde"].map(read)), ["bb", "dd", "eee"]);
});

Deno.test("of two builds at once, neither gets the other's entries for its own", () => {
  using folder = folderWith();
  const start = buildsIn(folder);
  {
    using first = start();
    using second = start();
    first.write("a", "one");
    second.write("b", "two");
    assert.deepEqual([first.read("a"), second.read("b")], ["one", "two"]);
  }
  assert.equal(run(start, ({ read }) => read("a")), undefined);
});

Deno.test("entries of any size come back, in the same build, the next, and after a move", () => {
  using folder = folderWith();
  const start = buildsIn(folder);
  const sizes = [1_000_000, 0, 1, 2 ** 18, 5, 2 ** 18 + 1, 200_000, 100_000, 7];
  const texts = sizes.map((size, at) => String(at).repeat(size));
  const readAll = ({ read }) => texts.slice(1).every((text, at) => read(`${at + 1}`) === text);
  run(start, (build) => {
    texts.forEach((text, at) => build.write(`${at}`, text));
    assert.ok(readAll(build));
  });
  assert.ok(run(start, readAll));
  assert.equal(readFileSync(join(folder.path, "pack"), "utf8"), texts.slice(1).join(""));
  assert.ok(run(start, readAll));
});
