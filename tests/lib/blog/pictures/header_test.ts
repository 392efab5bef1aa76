import assert from "node:assert/strict";
import { readHeader } from "../../../../lib/blog/pictures/header.ts";
import { animationOf, pictureOf } from "../../../support/pictures.ts";

function sizeOf(content) {
  const header = readHeader(content);
  return header && [header.width, header.height];
}

/** Bytes that count how many of them are read. */
function counted(bytes) {
  return {
    length: bytes.length,
    taken: 0,
    read(target, start) {
      this.taken += target.length;
      target.set(bytes.subarray(start, start + target.length));
    },
  };
}

Deno.test("each format that browsers show gives its size", async () => {
  for (const format of ["jpeg", "png", "gif", "webp", "avif"]) {
    assert.deepEqual(sizeOf(await pictureOf(40, 30, format)), [40, 30], format);
  }
  assert.deepEqual(sizeOf('<?xml version="1.0"?><svg width="1in" height="48"/>'), [96, 48]);
});

Deno.test("a quarter turn swaps the sides, except in a WebP, whose Exif browsers ignore", async () => {
  for (const format of ["jpeg", "png", "avif", "webp"]) {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const wanted = orientation > 4 && format !== "webp" ? [30, 40] : [40, 30];
      const picture = await pictureOf(40, 30, format, orientation);
      assert.deepEqual(sizeOf(picture), wanted, `${format} ${orientation}`);
    }
  }
});

Deno.test("only the start of a file is read, and more where metadata hides a JPEG's size", async () => {
  const [jpeg, pixels] = [await pictureOf(40, 30), new Uint8Array(9e6)];
  const block = [0xFF, 0xE2, 0xFF, 0xFF, ...new Uint8Array(0xFFFD)];
  const blocks = Uint8Array.from(Array(10).fill(block).flat());
  const join = async (...parts) => counted(await new Blob(parts).bytes());
  const plain = await join(jpeg, pixels);
  const laden = await join(jpeg.subarray(0, 2), blocks, jpeg.subarray(2), pixels);
  assert.deepEqual([sizeOf(plain), sizeOf(laden)], [[40, 30], [40, 30]]);
  assert.ok(plain.taken <= 4096 && laden.taken < 1.3e6, `${plain.taken} ${laden.taken}`);
});

Deno.test("a file that is cut short, no picture, or gone has no size", async () => {
  const gone = { length: 99, read: () => assert.fail("gone") };
  const cut = await Promise.all(["jpeg", "png"].map((format) => pictureOf(40, 30, format)));
  const lfs = "version https://git-lfs.github.com/spec/v1\n";
  for (const content of ["", lfs, gone, new Uint8Array(99), ...cut.map((it) => it.slice(0, 20))]) {
    assert.equal(readHeader(content), undefined);
  }
});

Deno.test("only a still JPEG, PNG or WebP is a photo", async () => {
  const stills = ["jpeg", "png", "webp", "gif", "avif"].map((format) => pictureOf(8, 8, format));
  const all = await Promise.all([...stills, animationOf(8, 8, "webp"), '<svg viewBox="0 0 8 8"/>']);
  assert.deepEqual(
    all.map((content) => readHeader(content).isPhoto),
    [true, true, true, false, false, false, false],
  );
});
