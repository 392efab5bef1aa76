import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { loadDecoder } from "../../cli/encodings/decoder.ts";
import { dated, folderWith } from "../support/folder.ts";
import { typecase } from "../support/process.ts";

const { encode } = iconv;
const read = async (bytes, named) => (await loadDecoder(named))(bytes);

const SENTENCES = {
  "Shift JIS": "今日は庭で緑茶を飲みながら、新しい本を読みました。",
  "EUC-JP": "今日は庭で緑茶を飲みながら、新しい本を読みました。",
  "GBK": "今天我们在院子里一边喝茶，一边读了一本新的书。",
  "Big5": "今天我們在院子裡一邊喝茶，一邊讀了一本新的書。",
  "EUC-KR": "오늘은 마당에서 차를 마시면서 새로운 책을 읽었습니다. 똠얌꿍도 먹었다.",
  "Windows-1251": "Сегодня мы пили чай в саду и читали новую книгу.",
  "Windows-1252": "Aujourd’hui, nous avons bu du thé à côté de l’église.",
};
const CODE = `\`\`\`js\n${"const tea = await brew(leaves, water);\n".repeat(400)}\`\`\`\n`;

for (const [name, sentence] of Object.entries(SENTENCES)) {
  Deno.test(`${name} is detected, also below pages of code`, async () => {
    for (const text of [sentence, CODE + sentence]) {
      const decoded = await read(encode(text, name));
      assert.equal(decoded.text, text);
      assert.match(decoded.warning, new RegExp(`guessed to be ${name}[;,].* give --encoding `));
    }
    assert.deepEqual(await read(encode(sentence, name), name), { text: sentence });
  });
}

Deno.test("a word or two of Windows-1252 are not taken for anything else", async () => {
  for (const text of ["café", "it’s", "“Hi”", "à", "Größe", "ação", "25°C", "äöü ÄÖÜ ß", "€€€"]) {
    assert.equal((await read(encode(text, "windows-1252"))).text, text);
  }
});

Deno.test("a doubt is named with its remedy, which settles it", async () => {
  const bytes = encode("发布", "gbk");
  assert.match((await read(bytes)).warning, /but it may be GBK.*give --encoding euc-kr or gbk/);
  assert.deepEqual(await read(bytes, "gbk"), { text: "发布" });
});

Deno.test("an alphabet that is not detected is named as a doubt", async () => {
  const text =
    "Dzisiaj piliśmy herbatę w ogrodzie i czytaliśmy nową książkę, która jest o podróży.";
  assert.match((await read(encode(text, "windows-1250"))).warning, /may be windows-1250/);
  assert.deepEqual(await read(encode(text, "windows-1250"), "cp1250"), { text });
});

Deno.test("--encoding leaves Unicode alone, even with a stray byte", async () => {
  const stray = (text) => Buffer.concat([Buffer.from(text), Buffer.from([0x92, 0x73])]);
  for (const named of ["shift_jis", "windows-1251", "utf-16le"]) {
    assert.deepEqual(await read(Buffer.from("緑茶"), named), { text: "緑茶" });
    assert.deepEqual(await read(encode("\uFEFF緑茶", "utf-16be"), named), { text: "緑茶" });
  }
  assert.equal((await read(stray("緑茶 it"), "shift_jis")).text, "緑茶 it’s");
  assert.equal((await read(stray("café it"), "windows-1251")).text, "café it’s");
});

Deno.test("--encoding settles UTF-16 that has no mark", async () => {
  assert.deepEqual(await read(encode("Tea 緑茶", "utf-16le"), "utf-16le"), { text: "Tea 緑茶" });
});

Deno.test("bytes that the named encoding lacks are an error, with their line", async () => {
  for (const named of ["shift_jis", "utf-8"]) {
    await assert.rejects(read(encode("Tea\r\n\r\nthé vert", "latin1"), named), {
      line: 3,
      message: /is not valid .* seems to be Windows-1252/,
    });
  }
});

Deno.test("a name that is no encoding is a bad call", async () => {
  const { code, err } = await typecase(["convert", "--encoding", "base64"], { input: "a" });
  assert.equal(code, 2);
  assert.match(err, /--encoding must name an encoding.*"base64"/);
});

Deno.test("a build decodes its posts, copies its files, and follows --encoding despite its cache", async () => {
  const short = encode(dated("发布"), "gbk");
  using site = folderWith({
    "posts/a.md": short,
    "posts/b.md": dated("緑茶"),
    "static/c.md": short,
  });
  const guessed = await site.run("build", "--url", "https://example.org/");
  assert.match(guessed.err, /^1 warning in 1 file:\nposts\/a.md: is not valid UTF-8/);
  assert.equal((await site.run("build", "--strict")).code, 1);

  const told = await site.run("build", "--url", "https://example.org/", "--encoding", "gbk");
  assert.deepEqual([told.code, told.err], [0, ""]);
  assert.match(site.read("dist/posts/a.html"), /<p>发布</);
  assert.match(site.read("dist/posts/b.html"), /<p>緑茶</);
  assert.deepEqual(readFileSync(join(site.path, "dist/c.md")), short);
});

Deno.test("standard input and includes are decoded, each with its warning", async () => {
  using folder = folderWith({ "part.md": encode(SENTENCES.Big5, "big5") });
  const input = encode(`${SENTENCES["Shift JIS"]}\n\n{{part.md}}\n`, "shift_jis");
  const { out, err } = await typecase(["convert", "--mmark"], { input, cwd: folder.path });
  assert.equal(out, `<p>${SENTENCES["Shift JIS"]}</p>\n<p>${SENTENCES.Big5}</p>\n`);
  assert.match(err, /^standard input: .* be Shift JIS;.*\npart.md: .* be Big5;.*\n$/);
});

Deno.test("--write saves no guess, nor a named encoding that makes nonsense", async () => {
  const bytes = encode(`+ ${SENTENCES["Windows-1251"]}\n`, "windows-1251");
  using folder = folderWith({ "a.md": bytes });
  for (const flags of [[], ["--encoding", "windows-1252"]]) {
    assert.equal((await folder.run("convert", "--write", "a.md", ...flags)).code, 1);
    assert.deepEqual(readFileSync(join(folder.path, "a.md")), bytes);
  }
  await folder.run("convert", "--write", "a.md", "--encoding", "cp1251");
  assert.equal(folder.read("a.md"), `- ${SENTENCES["Windows-1251"]}\n`);
});
