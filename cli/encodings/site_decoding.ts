/** Gives a blog its Markdown as text, where the library would have to guess at the bytes. */
import { MARKDOWN_ENDING } from "../../lib/blog/addresses.ts";
import type { Reading } from "../../lib/blog/read_markdown.ts";
import type { Shortcuts } from "../../lib/blog/shortcuts.ts";
import type { SiteFile } from "../../lib/blog/types.ts";
import type { Problem } from "../../lib/problem.ts";
import { isPlainUtf8, loadDecoder } from "./decoder.ts";

/**
 * Adds decoding to `shortcuts`. The blog says which files it reads as Markdown, so any that it
 * copies keeps its bytes. Caches are keyed on the text, and so follow a change of `encoding`.
 */
export async function withDecoding(
  shortcuts: Shortcuts,
  files: SiteFile[],
  encoding: string | undefined,
): Promise<Shortcuts> {
  const needsDecoding = (content: SiteFile["content"]): content is Uint8Array =>
    typeof content !== "string" && !isPlainUtf8(content);
  if (!files.some(({ path, content }) => MARKDOWN_ENDING.test(path) && needsDecoding(content))) {
    return shortcuts;
  }
  const decode = await loadDecoder(encoding);
  return {
    ...shortcuts,
    sources(file, content, read): Reading {
      function decodeAndRead(): Reading {
        if (!needsDecoding(content)) return read();
        const { text, warning: message } = decode(content);
        const reading = read(text);
        const warnings: Problem[] = message ? [{ kind: "warning", file, message }] : [];
        return { ...reading, problems: [...warnings, ...reading.problems] };
      }
      return shortcuts.sources?.(file, content, decodeAndRead) ?? decodeAndRead();
    },
  };
}
