import { lookup } from "mrmime";

/** What a blog links to, and `mrmime` lacks: it leaves out all `x-` and `vnd.` types. */
const MORE_TYPES: Record<string, string> = {
  "7z": "application/x-7z-compressed",
  aif: "audio/x-aiff",
  aiff: "audio/x-aiff",
  avi: "video/x-msvideo",
  bz2: "application/x-bzip2",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  eot: "application/vnd.ms-fontobject",
  flac: "audio/flac",
  ico: "image/x-icon",
  ipynb: "application/x-ipynb+json",
  kml: "application/vnd.google-earth.kml+xml",
  m3u: "audio/x-mpegurl",
  m3u8: "application/vnd.apple.mpegurl",
  m4b: "audio/mp4",
  m4v: "video/mp4",
  mkv: "video/x-matroska",
  mobi: "application/x-mobipocket-ebook",
  odp: "application/vnd.oasis.opendocument.presentation",
  ods: "application/vnd.oasis.opendocument.spreadsheet",
  odt: "application/vnd.oasis.opendocument.text",
  opml: "text/x-opml",
  ppt: "application/vnd.ms-powerpoint",
  pptx: "application/vnd.openxmlformats-officedocument.presentationml.presentation",
  rar: "application/vnd.rar",
  srt: "application/x-subrip",
  tar: "application/x-tar",
  tgz: "application/gzip",
  torrent: "application/x-bittorrent",
  vcf: "text/vcard",
  wmv: "video/x-ms-wmv",
  xls: "application/vnd.ms-excel",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  xz: "application/x-xz",
  zst: "application/zstd",
};

/** The media type that a file's ending stands for. */
export function mediaType(path: string): string {
  const ending = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  return [MORE_TYPES[ending], lookup(ending)].find((known) => typeof known === "string") ??
    "application/octet-stream";
}

/**
 * The `Content-Type` of a text, or of bytes in pieces. Its `charset` overrules what an HTML, CSS or XML file declares, so
 * it is given only where it is true.
 */
export function withCharset(type: string, content: string | Iterable<Uint8Array>): string {
  const isUtf8 = /^text\/[^;]*$/.test(type) && (typeof content === "string" || areUtf8(content));
  return isUtf8 ? `${type}; charset=utf-8` : type;
}

function areUtf8(pieces: Iterable<Uint8Array>): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const accepts = (piece?: Uint8Array): boolean => {
    try {
      decoder.decode(piece, { stream: piece !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  for (const piece of pieces) if (!accepts(piece)) return false;
  return accepts();
}
