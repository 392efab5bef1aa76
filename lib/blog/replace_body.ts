import { isEqual } from "../memory/is_equal.ts";
import type { Decoder } from "../text/decode.ts";
import { readMarkdown } from "./read_markdown.ts";
import type { Settings } from "./settings.ts";
import type { Sources } from "./source.ts";
import type { SiteFile } from "./types.ts";

/**
 * Gives a source the text of its file's next version, if that leaves the site's plan as it is.
 * It tells whether it did.
 */
export function replaceBody(
  { markdown, visibility, attaching }: Sources,
  versions: [before: SiteFile, after: SiteFile],
  settings: Settings,
  decode?: Decoder,
): boolean {
  const source = markdown.find(({ file }) => file === versions[0].path);
  // A bundle may publish only the files that its text names.
  if (!source || attaching.has(source.file)) return false;
  if ([...visibility.values()].some(({ sharesFiles }) => !sharesFiles)) return false;
  const [before, after] = versions.map((file) =>
    readMarkdown(source.kind, source.file, file, settings, decode)
  );
  if (!after.source || after.source.awaitedTitle) return false;
  const { content } = after.source;
  if (!isEqual({ ...before, source: { ...before.source, content } }, after)) return false;
  source.content = content;
  return true;
}
