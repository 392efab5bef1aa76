import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fontSourcesOf } from "../../../lib/files/fonts.ts";
import { findFaces, fontFolders } from "../../../lib/files/system_fonts.ts";
import { breaksIn, unwrapped } from "../../../lib/formats/pdf/breaks.ts";
import { ranked, regionOf } from "../../../lib/formats/pdf/faces.ts";
import { fontsOf } from "../../../lib/formats/pdf/fonts.ts";
import { openKit } from "../../../lib/formats/pdf/kit.ts";
import { PLAIN } from "../../../lib/formats/pdf/styles.ts";
import { inFolder } from "../../support/blog.ts";
import { drawnLines, readBack } from "../../support/pdf.ts";

const pathOf = (name) => fileURLToPath(import.meta.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
const MATH = pathOf("DejaVuMathTeXGyre");

/** Each part of `text` that one font draws, with that font's name. */
async function fontsIn(text, look = {}, sources = {}) {
  const kit = openKit("A4", false);
  const fonts = await fontsOf(kit, { ...fontSourcesOf(), ...sources }, text);
  const parts = fonts.shape(text, { ...PLAIN, ...look }).map(({ text, face, lacking }) =>
    `${text} ${lacking ? "box" : kit.font(face)._font.font.postscriptName}`
  );
  return [...parts, ...fonts.problems()];
}

Deno.test("a tick and a cross are two glyphs of the emoji font", async () => {
  const [{ glyphs }] = await drawnLines("✅❌");
  assert.deepEqual(glyphs.map(({ text }) => text), ["✅", "❌"]);
  assert.notEqual(glyphs[0].id, glyphs[1].id);
  assert.deepEqual(await fontsIn("a✅❌"), ["a DejaVuSansCondensed", "✅❌ NotoEmoji-Regular"]);
});

Deno.test("a family, a keycap, a flag and a skin tone are one glyph each", async () => {
  for (const emoji of ["👨‍👩‍👧", "1️⃣", "🇩🇪", "👍🏽", "⚠️"]) {
    const [{ glyphs }] = await drawnLines(emoji);
    assert.equal(glyphs.length, 1, emoji);
    assert.deepEqual(await fontsIn(emoji), [`${emoji} NotoEmoji-Regular`]);
  }
});

Deno.test("a sign that is not marked as an emoji stays in the text's font", async () => {
  assert.deepEqual(await fontsIn("⚠ ✔ ©"), ["⚠ ✔ © DejaVuSansCondensed"]);
});

Deno.test("without the emoji package, a warning says so, and DejaVu does what it can", async () => {
  const readEmoji = () => Promise.reject(new Error("install it"));
  assert.deepEqual(await fontsIn("✅😀漢", {}, { readEmoji }), [
    "✅ box",
    "😀 DejaVuSansCondensed",
    "漢 box",
    "no glyph for ✅ (U+2705); install it",
    "no glyph for 漢 (U+6F22); give a font that has them",
  ]);
});

Deno.test("text that DejaVu has asks for no other font", async () => {
  const asked = [];
  await fontsIn("Tea™ Чай שלום", {}, {
    readEmoji: () => asked.push("emoji"),
    findOthers: () => asked.push("system"),
  });
  assert.deepEqual(asked, []);
});

Deno.test("a letter follows its mark into another font", async () => {
  assert.deepEqual(await fontsIn("ba\u20d7", { font: "mono" }), [
    "b DejaVuSansMono",
    "a\u20d7 DejaVuSans",
  ]);
});

Deno.test("a list of fonts is tried in order, with the bold one of a family for bold text", async () => {
  const sources = fontSourcesOf([pathOf("DejaVuSerif"), pathOf("DejaVuSerif-Bold"), MATH]);
  assert.deepEqual(await fontsIn("a𝔄", { font: "custom" }, sources), [
    "a DejaVuSerif",
    "𝔄 DejaVuMathTeXGyre-Regular",
  ]);
  assert.deepEqual(await fontsIn("a", { font: "custom", bold: true }, sources), [
    "a DejaVuSerif-Bold",
  ]);
});

Deno.test("a font with no bold is outlined", async () => {
  const [{ glyphs }] = await drawnLines("𝔄**𝔄a**", { font: MATH });
  assert.deepEqual(glyphs.map(({ isOutlined }) => isOutlined), [false, true, false]);
});

Deno.test("a font whose outlines cannot be embedded is named, and passed over", async () => {
  const font = readFileSync(MATH);
  font.write("CBDT", font.indexOf("glyf"));
  const { warnings } = await readBack("𝔄", { font: [font, MATH] });
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /^cannot use the font DejaVu ?Math/);
});

Deno.test("the system's fonts are found in subfolders, past files that are no fonts", () => {
  const files = { "cut.ttf": readFileSync(MATH).subarray(0, 900), "fonts.dir": "0", "e.otf": "" };
  for (const name of ["DejaVuMathTeXGyre", "DejaVuSerif-Bold", "DejaVuSans", "DejaVuSans-Bold"]) {
    files[`a/b/${name}.TTF`] = readFileSync(pathOf(name));
  }
  return inFolder(files, async (folder) => {
    const faces = findFaces([folder, join(folder, "a"), join(folder, "absent")]);
    assert.equal(faces.length, 4);
    const best = (look) => ranked(faces, { ...PLAIN, ...look }, "SC")[0].about.postscriptName;
    assert.deepEqual(
      [{}, { bold: true }, { font: "serif", bold: true }].map(best),
      ["DejaVuSans", "DejaVuSans-Bold", "DejaVuSerif-Bold"],
    );
    assert.deepEqual(await fontsIn("𝔄", {}, { findOthers: () => faces }), [
      "𝔄 DejaVuMathTeXGyre-Regular",
    ]);
  });
});

Deno.test("each system has its folders of fonts, the user's first", () => {
  assert.deepEqual(fontFolders("linux", { HOME: "/h", XDG_DATA_DIRS: "/nix" }), [
    "/h/.local/share/fonts",
    "/h/.fonts",
    "/nix/fonts",
    "/usr/local/share/fonts",
    "/usr/share/fonts",
  ]);
  assert.deepEqual(fontFolders("darwin", { HOME: "/h" }), [
    "/h/Library/Fonts",
    "/Library/Fonts",
    "/System/Library/Fonts",
  ]);
  assert.deepEqual(fontFolders("win32", { LOCALAPPDATA: "L", WINDIR: "W" }), [
    "L/Microsoft/Windows/Fonts",
    "W/Fonts",
  ]);
});

Deno.test("the text tells which region's ideographs it needs", () => {
  const texts = [
    "这是我们的茶",
    "這是我們的茶",
    "これは私の茶です",
    "차를 마십니다 茶",
    "日语的茶字读作ちゃ或者别的",
  ];
  assert.deepEqual(texts.map(regionOf), ["SC", "TC", "JP", "KR", "SC"]);
});

Deno.test("lines break between ideographs and Thai words, but not inside their punctuation", () => {
  for (
    const marked of [
      "他|说：|「好。」|然|后|run|了、|走",
      "コー|ヒー|を|ちょっ|と。",
      "ภาษา|ไทย|ง่าย",
      "👨‍👩‍👧|👍🏽",
      "well-known/path",
    ]
  ) {
    const text = marked.replaceAll("|", "");
    const breaks = breaksIn(text);
    const found = text.split("").map((unit, at) => breaks.has(at) ? `|${unit}` : unit).join("");
    assert.equal(found, marked);
  }
});

Deno.test("a line's end in the source is no space between ideographs", () => {
  assert.equal(unwrapped("好。\n茶\ntea\n차\n차"), "好。茶 tea 차 차");
});

Deno.test("no line starts with a full stop, even after bold text or a space", async () => {
  // With no font, each character is a box, so the stops are told apart by their colour.
  for (const phrase of ["茶**茶**[。](#)", "茶茶 [。](#)"]) {
    for (const size of [10, 11, 12]) {
      const lines = await drawnLines(phrase.repeat(60), { styles: { body: { size } } });
      assert.ok(lines.length > 2);
      assert.equal(new Set(lines.map(({ glyphs }) => glyphs[0].color)).size, 1);
    }
  }
});

Deno.test("an indented line of code that is too long leaves no empty line", async () => {
  const lines = await drawnLines(`\`\`\`\na\n${" ".repeat(30)}${"b".repeat(70)}\nc\n\`\`\``);
  const [a, b, c] = lines.map(({ y }) => y);
  assert.equal(Math.round(a - b), Math.round(b - c));
});
