/** The command line finds Debian's Noto fonts, and Poppler reads back what it sets in them. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inFolder } from "../support/blog.ts";
import { readBack } from "../support/pdf.ts";
import { deno } from "../support/process.ts";

function convert(markdown, ...flags) {
  return inFolder({ "in.md": markdown }, async (folder) => {
    const [source, pdf] = [join(folder, "in.md"), join(folder, "out.pdf")];
    const command = ["run", "-Aq", "--lock=tests/deno.lock", "cli/main.ts", "convert"];
    const { code, err } = await deno([...command, source, "--out", pdf, ...flags]);
    assert.equal(code, 0, err);
    const read = (tool, ...args) => execFileSync(tool, args, { encoding: "utf8" });
    return {
      err,
      fonts: read("pdffonts", pdf).match(/(?<=\+)Noto\S+/g)?.sort() ?? [],
      // Without the marks of direction that Poppler adds, and the page's number.
      lines: read("pdftotext", pdf, "-").replace(/[\u202a-\u202c]/g, "").match(/[^\n\f]+/g).slice(
        0,
        -1,
      ),
    };
  });
}

for (
  const [source, ...fonts] of [
    ["这是**我们**的茶。", "NotoSansCJKsc-Bold", "NotoSansCJKsc-Regular"],
    ["這是我們的茶。", "NotoSansCJKtc-Regular"],
    ["これは私の茶です。", "NotoSansCJKjp-Regular"],
    ["차를 마십니다", "NotoSansCJKkr-Regular"],
    ["हिन्दी की किताब है।", "NotoSansDevanagari-Regular"],
    ["น้ำที่ปู่ให้มา", "NotoSansThai-Regular"],
    ["یہ اردو ہے", "NotoSansArabic-Regular"],
    ["שלום (עולם) טוב ✅ מאוד", "NotoEmoji-Regular"],
  ]
) {
  Deno.test(`${source} is set in ${fonts.join(" and ")}, and can be copied`, async () => {
    assert.deepEqual(await convert(source), {
      err: "",
      fonts,
      lines: [source.replaceAll("*", "")],
    });
  });
}

Deno.test("no Chinese line starts with a closing mark, or ends with an opening one", async () => {
  const source = Array.from({ length: 90 }, (_, n) => `${"茶".repeat(n % 7)}「**好**」、\`水\`。`)
    .join("");
  const { lines } = await convert(source);
  assert.ok(lines.length > 10);
  assert.deepEqual(lines.filter((line) => /^[」、。]|「$/.test(line)), []);
});

Deno.test("the library leaves the system's fonts alone unless asked, and the command if told", async () => {
  assert.equal((await readBack("茶")).warnings.length, 1);
  assert.deepEqual((await readBack("茶", { systemFonts: true })).warnings, []);
  const { err, lines } = await convert("one 茶 two", "--no-system-fonts");
  assert.match(err, /no glyph for 茶/);
  assert.deepEqual(lines, ["one 茶 two"]);
});

Deno.test("--font takes a list, and a collection gives the face for the text's region", async () => {
  const list = ["Regular", "Bold"].map((it) =>
    `/usr/share/fonts/opentype/noto/NotoSerifCJK-${it}.ttc`
  );
  const { fonts } = await convert("这是**茶**", "--font", list.join(","));
  assert.deepEqual(fonts, ["NotoSerifCJKsc-Bold", "NotoSerifCJKsc-Regular"]);
});
