/** Decodes by an encoding's name. Node 20's `TextDecoder` misreads Korean, Big5 and Windows-1252. */
import iconv from "iconv-lite";

/** The codec that a name stands for, or nothing if it names no encoding of text. */
export function codecOf(name: string): string | undefined {
  const codec = webName(name.replace(/^shift.jis$/i, "shift_jis")) ?? name;
  if (!iconv.encodingExists(codec) || /^(?:hex|base64)$/i.test(codec)) return;
  // As in browsers, GBK is read as its superset.
  return codec === "gbk" ? "gb18030" : codec;
}

/** The WHATWG Encoding Standard knows what names mean in practice: `latin1` is Windows-1252. */
function webName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Bytes that the encoding lacks become U+FFFD. */
export function decodeAs(bytes: Uint8Array, name: string): string {
  return iconv.decode(bytes, codecOf(name)!);
}
