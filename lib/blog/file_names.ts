/** What a file's name says: whether to ignore it, and a date and title for a post that has none. */
import { readDate } from "../front_matter/dates.ts";
import { mediaType } from "../text/media_types.ts";
import { folderOf, nameOf } from "../text/paths.ts";
import { isFolderPage, MARKDOWN_ENDING } from "./addresses.ts";

/** What editors, merge tools and file managers leave behind. */
const LEFTOVER =
  /~$|^#.*#$|^~\$|\.(?:sw[op]|bak|orig|rej|tmp)$|^(?:thumbs\.db|desktop\.ini|__macosx|icon\r)$/i;

/** The dot-files that are made to be served: RFC 8615's folder, and GitHub Pages' switch. */
const PUBLIC_DOT_FILE = /^(?:[^/.][^/]*\/)?\.(?:well-known(?:\/|$)|nojekyll$)/;

const LEADING_DATE = /^\d{4}-\d\d?-\d\d?(?:[-_ ]+|$)/;

/** A path as the blog spells it. */
export function cleanPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\.?\//, "").normalize("NFC");
}

/** Whether a path is, or lies in, a dot-file or a leftover. `..` is neither: it is an error. */
export function isIgnored(path: string): boolean {
  return path.replace(PUBLIC_DOT_FILE, "").split("/")
    .some((name) => /^\.(?!\.?$)/.test(name) || LEFTOVER.test(name));
}

/** Such a file is served only where `static` names it. */
export function isServedDotFile(path: string): boolean {
  return PUBLIC_DOT_FILE.test(path);
}

/** Whether a file is a picture, sound, video or PDF. */
export function isMedia(file: string): boolean {
  return /^(?:image|audio|video)\/|\/pdf$/.test(mediaType(file)) && !/\.m?ts$/.test(file);
}

/** The name without its ending. `foo/index.md` goes by its folder's. */
function stemOf(file: string): string {
  return (isFolderPage(file) && nameOf(folderOf(file))) ||
    nameOf(file).replace(MARKDOWN_ENDING, "");
}

export function startsWithDate(file: string): boolean {
  return LEADING_DATE.test(stemOf(file));
}

export function titleInPath(file: string): string {
  return stemOf(file).replace(LEADING_DATE, "") || stemOf(file);
}

/** The date that a name starts with, whatever other date follows it. */
export function dateAtStart(file: string): string | undefined {
  const written = LEADING_DATE.exec(stemOf(file))?.[0];
  return written && dateInPath(written);
}

/** The last date in a path: `2021-01-16-tea.md`, `2021-01-16/tea.md` or `2021/01/16/tea.md`. */
export function dateInPath(file: string): string | undefined {
  const written = file.match(/(?<!\d)(?:19|2\d)\d\d(?:-\d\d?-\d\d?(?!\d)|\/\d\d\/\d\d(?=\/))/g)?.at(
    -1,
  );
  return written && readDate(written);
}
