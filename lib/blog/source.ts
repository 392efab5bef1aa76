/** A site's files, once their front matter is read. */
import type { Problem } from "../errors/problem.ts";
import type { FileMetadata } from "../front_matter/metadata.ts";
import { decodeText } from "../text/decode.ts";
import { HTML_ENDING } from "./addresses.ts";
import type { Visibility } from "./hiding/visibility.ts";
import type { Content } from "./lazy_file.ts";

export interface Title {
  title: string;
  /** Whether the title is the body's first heading, which is then not shown again. */
  titleIsHeading: boolean;
}

/** A Markdown file. Its body is not parsed yet. */
export interface Source extends Title {
  kind: "post" | "page";
  file: string;
  output: string;
  /** The heading as async plugins leave it. Until then, the title is the heading as written. */
  awaitedTitle?: Promise<Title>;
  metadata: FileMetadata;
  /** Set on a page with no text, on a site that has moved in. */
  isEmpty?: true;
  /** The file as it was given. It is decoded when needed, or a blog would hold each file twice. */
  content: string | Uint8Array;
  /** Where the front matter ends, in the file's text. */
  bodyStart: number;
  /** The number of lines before the body. */
  skippedLines: number;
}

/** A file that is served as it is. */
export interface Asset {
  file: string;
  output: string;
  content: Content;
}

export interface Sources {
  markdown: Source[];
  assets: Asset[];
  /** The files that are no part of the site. */
  unpublished: string[];
  /** Who may see each post and page, in whatever format, and each other file that is hidden. */
  visibility: Map<string, Visibility>;
  /** The pages that may be mere parts of a bundle. They are hidden if the bundle is. */
  parts: Set<string>;
  /** The pages whose text decides which files of their bundle are published. */
  attaching: Set<string>;
  problems: Problem[];
  /** The warnings that hold only while their file is published. */
  ifPublished: Problem[];
}

/**
 * A body as Markdown. One in HTML is made a single raw block, of the kind that only `?>` ends
 * (CommonMark, section 4.6). To an HTML parser its two ends are comments, which nothing reports.
 */
export function bodyOf({ file, content, bodyStart }: Source): string {
  const body = decodeText(content).text.slice(bodyStart);
  return HTML_ENDING.test(file) ? `<?xml >${body.replaceAll("?>", "? >")}<?xml ?>` : body;
}
