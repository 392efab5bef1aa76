import { type Metadata, readMetadata } from "../front_matter/metadata.ts";
import { readFrontMatter } from "../front_matter/mod.ts";
import { checkOptions, OPTIONS } from "../options/check.ts";
import { mergeOptions, type Options } from "../options/options.ts";
import { decodeText } from "../text/decode.ts";
import { type Context, finish } from "../transforms/finish.ts";
import { deriveFrom } from "../transforms/finished.ts";
import { splitSummary } from "../transforms/summary.ts";
import type { Root } from "../tree/nodes.ts";

/** The parts of a Markdown file. The trees are finished, and go to any format or to `renderHtml`. */
export interface DocumentParts {
  /** What the front matter says. */
  metadata: Pick<Metadata, "title" | "date" | "updated" | "authors" | "tags" | "fields">;
  /** What stands above `///` or `<!-- more -->`, or else the `summary` field. */
  summary?: Root;
  /** The rest, which holds the summary too unless two `///` lines set it apart. */
  body: Root;
}

/**
 * Decodes a file and reads its front matter as a blog does, and parts its summary from its body.
 *
 * ```ts
 * import { splitDocument, toText } from "@typecase/typecase/formats";
 *
 * const { metadata, summary } = splitDocument("Title: Tea\n\nShort.\n///\nLong.");
 * metadata.title; // "Tea"
 * toText(summary!); // "Short.\n"
 * ```
 */
export function splitDocument(content: string | Uint8Array, options: Options = {}): DocumentParts {
  checkOptions(options, OPTIONS);
  const { fields, body } = readFrontMatter(decodeText(content).text);
  return partsOf(readMetadata(fields), body, options);
}

export function partsOf(
  metadata: Metadata,
  markdown: string,
  options: Options,
  context?: Context,
): DocumentParts {
  const { title, date, updated, authors, tags, fields } = metadata;
  const whole = finish(
    markdown,
    mergeOptions({ extensions: { summaryLines: true } }, options),
    context,
  );
  const { summary, body } = splitSummary(whole);
  return {
    metadata: { title, date, updated, authors, tags, fields },
    summary: summary
      ? deriveFrom(whole, summary)
      : metadata.summary
      ? finish(metadata.summary, options)
      : undefined,
    body: deriveFrom(whole, body),
  };
}
