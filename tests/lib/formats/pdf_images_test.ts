import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import { toPdf } from "../../../lib/files/pdf.ts";
import { readBack } from "../../support/pdf.ts";

const OUTSIDE = "it is outside the document's folder; " +
  "name a folder that holds both with --image-root, or the option imageRoot";

const uint32 = (n) => [n >>> 24, n >>> 16 & 255, n >>> 8 & 255, n & 255];

function png(
  { width = 1, height = 1, bits = 8, type = 6, rows = [0, 9, 9, 9, 9], more = {} } = {},
) {
  const chunks = {
    IHDR: [...uint32(width), ...uint32(height), bits, type, 0, 0, 0],
    ...more,
    IDAT: deflateSync(Buffer.from(rows)),
    IEND: [],
  };
  const body = Object.entries(chunks).flatMap(([name, data]) => {
    const named = Buffer.from([...Buffer.from(name), ...data]);
    return [...uint32(data.length), ...named, ...uint32(crc32(named))];
  });
  return Buffer.from([...Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...body]);
}

/** The markers of a grey JPEG, 3 wide and 2 high. Its pixels are never decoded. */
const JPEG = Buffer.from("ffd8ffc0000b080002000301011100ffda0008010100003f0000ffd9", "hex");

async function inFolder(files, test) {
  const root = mkdtempSync(join(tmpdir(), "typecase-"));
  const folder = join(root, "doc");
  try {
    mkdirSync(folder);
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    await test(folder);
  } finally {
    rmSync(root, { recursive: true });
  }
}

async function assertRefused(url, folder, reason) {
  const { text, warnings, source } = await readBack(`![alt](${url})`, { folder });
  assert.equal(text, "alt");
  assert.deepEqual(warnings, [`cannot show the image "${url}": ${reason}`]);
  assert.doesNotMatch(source, /\/Subtype \/Image/);
}

Deno.test("PNG and JPEG are embedded, each once", () =>
  inFolder({ "a b.png": png(), "c.jpg": JPEG }, async (folder) => {
    const markdown = "![x](a%20b.png?v=1) ![x](c.jpg) ![x](c.jpg)";
    const { text, warnings, source } = await readBack(markdown, { folder });
    assert.deepEqual([text, warnings], ["", []]);
    assert.match(source, /\/SMask/);
    assert.equal(source.match(/DCTDecode/g).length, 1);
  }));

Deno.test("a small palette keeps its transparency", () => {
  const more = { PLTE: [0, 0, 0, 9, 9, 9], tRNS: [0] };
  const image = png({ width: 3, bits: 1, type: 3, rows: [0, 0b10100000], more });
  return inFolder({ "a.png": image }, async (folder) => {
    const pdf = Buffer.from(await toPdf("![](a.png)", { folder }));
    const mask = pdf.subarray(pdf.indexOf("stream\n", pdf.indexOf("/Decode [0 1]")) + 7);
    assert.deepEqual([...inflateSync(mask.subarray(0, mask.indexOf("\nendstream")))], [
      255,
      0,
      255,
    ]);
  });
});

Deno.test("an image that is not inside the folder shows its alt text", () =>
  inFolder({ "../out.png": png(), "in.png": png() }, async (folder) => {
    symlinkSync("../out.png", join(folder, "link.png"));
    for (const url of ["../out.png", "%2e%2e/out.png", "link.png"]) {
      await assertRefused(url, folder, OUTSIDE);
    }
    await assertRefused(
      join(folder, "../out.png"),
      folder,
      "there is no such file; --image-root, or the option imageRoot, says where / is",
    );
    await assertRefused("https://example.org/a.png", folder, "it is not a local file");
    await assertRefused("in.png", undefined, "no folder is given to read it from");
  }));

for (
  const [name, bytes, reason = "it is damaged"] of [
    ["a PNG that is cut short", png().subarray(0, 45)],
    ["a PNG with an unknown filter", png({ rows: [7, 9, 9, 9, 9] })],
    ["a PNG that inflates beyond its size", png({ rows: new Uint8Array(1e6) })],
    ["a huge PNG", png({ width: 1e5, height: 1e5 }), "it has over 40 million pixels"],
    ["a JPEG that is cut short", JPEG.subarray(0, -2)],
    ["a GIF", "GIF89a", "it is neither PNG, JPEG nor SVG"],
    ["an empty SVG", "<svg/>", "it has nothing to draw"],
  ]
) {
  Deno.test(`${name} shows its alt text`, () =>
    inFolder({ a: bytes }, (folder) => assertRefused("a", folder, reason)));
}
