/** How the command line hands a blog work that is done already. None of it may change a result. */
import type * as Mdast from "mdast";
import type { Findings } from "./bodies/check.ts";
import type { Digest } from "./bodies/read_body.ts";
import type { Edition } from "./edition.ts";
import type { Reading } from "./read_markdown.ts";
import type { Source } from "./sources.ts";
import type { SiteFile } from "./types.ts";

/** All that the site needs of one post. */
export interface Drawn {
  page: string;
  digest: Digest;
  findings: Findings;
}

export interface Shortcuts {
  /**
   * What `read` gives for a Markdown file, now or when the file last had this content.
   * `read` takes the file's text from a caller that can decode it better.
   */
  sources?(file: string, content: SiteFile["content"], read: (text?: string) => Reading): Reading;
  /** Hears of each edition, before any of its bodies is read. */
  prepare?(edition: Edition): void;
  /** What `parse` gives for the body. With no answer, the blog parses it. */
  parsed?(source: Source): Mdast.Root | undefined;
  /** What `remember` was given for the same post in the same site. */
  recall?(source: Source): Drawn | undefined;
  remember?(source: Source, drawn: Drawn): void;
}
