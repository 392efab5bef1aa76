import { ContentError } from "../../errors/problem.ts";
import { readFrontMatter } from "../../front_matter/mod.ts";

const FENCED = /^\s*(?:---[^]*?\n(?:---|\.\.\.)|(\+\+\+|;;;)[^]*?\n\1)[ \t]*(?:\n|$)/;

/** Parts a file, unchanged, into its byte-order mark and front matter, and the Markdown below. */
export function splitFrontMatter(file: string): { head: string; body: string } {
  const start = file.startsWith("\uFEFF") ? 1 : 0;
  const length = lengthOf(file.slice(start).replace(/\r\n?/g, "\n"));
  let end = start;
  for (let count = 0; count < length; count++) end += file.startsWith("\r\n", end) ? 2 : 1;
  return { head: file.slice(0, end), body: file.slice(end) };
}

function lengthOf(text: string): number {
  try {
    return text.length - readFrontMatter(text).body.length;
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    // With no closing fence, there is no telling where faulty front matter ends.
    return (FENCED.exec(text)?.[0] ?? text).length;
  }
}
