import { Buffer } from "node:buffer";
import type * as Mdast from "mdast";
import { bodyOf } from "../../lib/blog/bodies/body_text.ts";
import type { Reading } from "../../lib/blog/read_markdown.ts";
import type { Shortcuts } from "../../lib/blog/shortcuts.ts";
import type { Source } from "../../lib/blog/sources.ts";
import { createLru } from "../../lib/lru.ts";
import type { Options } from "../../lib/options.ts";
import { parse } from "../../lib/syntax/parse.ts";
import { portableSyntax } from "./trees.ts";

/** In characters of Markdown: the pages that a writer has open, and the lists that show them. */
const TREES_LIMIT = 500_000;

/** What one blog leaves to the next with the same settings: front matter, and the latest trees. */
export function serveShortcuts(markdown: Options): Shortcuts {
  const syntax = portableSyntax(markdown);
  const trees = createLru<Source, Mdast.Root>(
    TREES_LIMIT,
    (_, { content }) => content.length + 100,
  );
  let before = new Map<string, { bytes: Uint8Array; reading: Reading }>();
  let now: typeof before = new Map();
  return {
    sources(file, content, read): Reading {
      const bytes = typeof content === "string" ? Buffer.from(content) : content;
      const known = before.get(file);
      const isSame = known && Buffer.compare(known.bytes, bytes) === 0;
      const reading = isSame ? known.reading : read();
      now.set(file, isSame ? known : { bytes, reading });
      return reading;
    },
    prepare(): void {
      [before, now] = [now, new Map()];
    },
    parsed: (source) => syntax && trees.obtain(source, () => parse(bodyOf(source), syntax)),
  };
}
