import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeText } from "../../../lib/text/decode.ts";

const TEXT = "# “Café” – 5 €\n\nTea\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const bytes = (text) => Buffer.from(text, "latin1");

for (
  const [name, content, guess] of [
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["CR", TEXT.replaceAll("\n", "\r")],
    ["UTF-16LE with no mark", utf16(TEXT), /be UTF-16LE/],
    ["UTF-16BE with no mark", utf16(TEXT).swap16(), /be UTF-16BE/],
    ["Windows-1252", bytes("# \x93Caf\xE9\x94 \x96 5 \x80\n\nTea\n"), /be Windows-1252/],
    [
      "UTF-8 with a stray byte",
      Buffer.concat([Buffer.from("# “Café” – 5 "), bytes("\x80\n\nTea\n")]),
      /mixed/,
    ],
  ]
) {
  Deno.test(`${name} gives the same text, ${guess ? "with a" : "and no"} warning`, () => {
    const { text, warning = "" } = decodeText(content);
    assert.equal(text, TEXT);
    assert.match(warning, guess ?? /^$/);
  });
}

Deno.test("binary data and UTF-32 are refused, but not text with one NUL", () => {
  assert.throws(() => decodeText(bytes("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x01")), /binary/);
  assert.throws(() => decodeText(new Uint8Array(100)), /binary/);
  assert.throws(() => decodeText(bytes("\xFF\xFE\0\0a\0\0\0")), /UTF-32/);
  assert.deepEqual(decodeText(bytes("a\0b")), { text: "a\0b" });
});
