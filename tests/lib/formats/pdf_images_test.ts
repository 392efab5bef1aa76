import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import { toPdf } from "../../../lib/files/pdf.ts";
import { colorsOf, operatorsOf, readBack } from "../../support/pdf.ts";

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
    [
      "an SVG that is cut short",
      "<svg><g>",
      "it is damaged: Missing end tag for element g (line 1, column 9)",
    ],
    [
      "an SVG that uses itself",
      '<svg><g id="a"><use href="#a"/></g></svg>',
      "it has over 200000 shapes",
    ],
    ["an empty SVG", "<svg/>", "it has nothing to draw"],
  ]
) {
  Deno.test(`${name} shows its alt text`, () =>
    inFolder({ a: bytes }, (folder) => assertRefused("a", folder, reason)));
}

Deno.test("imageRoot widens the folder, and no further", () =>
  inFolder({ "../logo.png": png() }, async (folder) => {
    const imageRoot = join(folder, "..");
    const markdown = "![a](../logo.png) ![b](/logo.png) ![c](../../logo.png)";
    const { text, warnings } = await readBack(markdown, { folder, imageRoot });
    assert.equal(text, "c");
    assert.equal(warnings.length, 1);
    assert.ok(warnings[0].includes(`it is outside ${imageRoot};`));
  }));

/** A4's text is this wide, and starts here. */
const [WIDTH, LEFT] = [459.28, 68];

for (
  const [html, expected] of [
    ['<img src="a.jpg">', [LEFT, 2.25, 1.5]],
    ['<img src="a.jpg" width="60">', [LEFT, 45, 30]],
    ['<img src="a.jpg" height="40px">', [LEFT, 45, 30]],
    ['<img src="a.jpg" width="60" height="60">', [LEFT, 45, 45]],
    ['<img src="a.jpg" width="50%" height="50%">', [LEFT, WIDTH / 2, WIDTH / 3]],
    ['<img src="a.jpg" width="9000">', [LEFT, WIDTH, WIDTH / 1.5]],
    ['<img src="a.jpg" width="auto" height="0">', [LEFT, 2.25, 1.5]],
    ['<p align="center"><a href="/"><img src="a.jpg" width="60"></a></p>', [
      LEFT + WIDTH / 2 - 22.5,
      45,
      30,
    ]],
    ['<div align="right">\n\n![](a.jpg)\n\n</div>', [LEFT + WIDTH - 2.25, 2.25, 1.5]],
  ]
) {
  Deno.test(`${JSON.stringify(html)} has its place and size`, () =>
    inFolder({ "a.jpg": JPEG }, async (folder) => {
      const operators = await operatorsOf(html, { folder });
      const [, width, height, x] = /(\S+) 0 0 -(\S+) (\S+) \S+ cm\n\/I/.exec(operators);
      const rounded = (numbers) => numbers.map((number) => Number(number).toFixed(2));
      assert.deepEqual(rounded([x, width, height]), rounded(expected));
    }));
}

const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">${content}</svg>`;

Deno.test("an SVG is drawn with its text, and with the labels that are HTML", () => {
  const content = `<a href="javascript:go()"><text y="10">чай &amp; cake</text></a>
    <path d="M0 0H9" stroke="red" stroke-dasharray="1 0"/>
    <foreignObject y="15" width="90" height="15"><div><p>label</p></div></foreignObject>
    <switch><foreignObject>rich</foreignObject><text y="29">plain</text></switch>`;
  return inFolder({ "a.svg": svg(content) }, async (folder) => {
    const { text, warnings, pages } = await readBack("![alt](a.svg)", { folder });
    assert.deepEqual([text.replaceAll(" ", ""), warnings, pages[0].links], [
      "чай&cakelabelplain",
      [],
      [],
    ]);
  });
});

Deno.test("an SVG's stylesheet applies as it does on a light page", () => {
  const content = `<style>
      :root { --ink: #112233 }
      g.a rect { fill: var(--ink) } rect { fill: #f00 } rect:hover, svg > g > .b { fill: #f00 }
      g > g > circle { fill: hsl(120, 100%, 20%) !important }
      @media (prefers-color-scheme: dark) { g.a rect { fill: #f00 } }
    </style>
    <g class="a"><g><rect class="b" width="9" height="9"/><circle r="5" style="fill: #f00"/></g></g>`;
  return inFolder({ "a.svg": svg(content) }, async (folder) => {
    const colors = await colorsOf("![](a.svg)", { folder });
    assert.deepEqual(["#112233", "#006600", "#ff0000"].map((one) => colors.has(one)), [
      true,
      true,
      false,
    ]);
  });
});

Deno.test("an SVG's own pictures come from the folder alone", () =>
  inFolder(
    { "in.jpg": JPEG, "../out.png": png(), "b.svg": svg('<text y="9">inner</text>') },
    async (folder) => {
      const names = [
        "in.jpg",
        "b.svg",
        "../out.png",
        join(folder, "../out.png"),
        "https://example.org/a.png",
      ];
      const images = names.map((name) => `<image href="${name}" width="90" height="30"/>`);
      writeFileSync(join(folder, "a.svg"), svg(images.join("")));
      const { text, warnings, source } = await readBack("![alt](a.svg)", { folder });
      assert.equal(text, "inner");
      assert.equal(source.match(/\/Subtype \/Image/g).length, 1);
      assert.match(
        warnings.join(),
        /drawn without "..\/out.png" \(it is outside.*no such file.*not a local file/,
      );
    },
  ));

Deno.test("an <svg> in a trusted document is drawn", async () => {
  const markdown = `Tea ${svg('<circle r="5" fill="#123456"/>')}`;
  assert.ok((await colorsOf(markdown, { html: "trust" })).has("#123456"));
});
