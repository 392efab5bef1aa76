/** What the forms of front matter have in common. */
import { ContentError } from "../errors/problem.ts";
import { words } from "../text/spaces.ts";

/** One field of front matter. */
export interface Field {
  /** The key as written. */
  key: string;
  value: unknown;
  /** The value with numbers, booleans and dates as they were typed: `1.10`, not 1.1. */
  written: unknown;
  line: number;
  /** Whether an earlier field with this very key was dropped for it. */
  repeated?: boolean;
  /** The end of its text, which YAML took for a comment. */
  cut?: { text: string; line: number };
}

/** Front matter, and how much of the text it takes up, with its last line end. */
export interface Block {
  fields: Field[];
  length: number;
}

/** Reads one form from the start of `text`, which is on `firstLine` of its file. */
export type Form = (text: string, firstLine: number) => Block | undefined;

/** What `publishDate`, `publish_date` and `Publish Date` have in common. */
export function keyOf(written: string): string {
  const lower = written.toLowerCase();
  return /[-_ ]/.test(lower) ? lower.replace(/(?<=[a-z])[-_ ](?=[a-z])/g, "") : lower;
}

/** The fields' values, by their keys as written. */
export function tableOf(fields: Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map(({ key, value }) => [key, value]));
}

/** The keys that tell front matter from text that only looks like it. */
const TELLING_KEYS = words(
  `title subtitle date publishdate updated lastmod author authors tags keywords category categories
  summary description draft published slug aliases permalink layout`,
);

export function isTelling(key: string): boolean {
  return TELLING_KEYS.has(keyOf(key));
}

export const MAX_DEPTH = 100;
const MAX_LENGTH = 256 * 1024;

export function checkLength(length: number, line: number): void {
  if (length <= MAX_LENGTH) return;
  throw new ContentError(
    `the front matter is longer than ${MAX_LENGTH} characters; move its data to another file`,
    line,
  );
}

/** Refuses data that is too deep to walk, or that YAML's aliases make far larger than its source. */
export function checkExtent(data: unknown, source: string, line: number): void {
  let budget = 10_000 + 10 * source.length;
  const visit = (value: unknown, depth: number): void => {
    budget -= typeof value === "string" ? value.length + 1 : 1;
    if (budget < 0) {
      const cause = "the YAML aliases repeat too much, over 10 times the size of the front matter";
      throw new ContentError(`${cause}; use fewer aliases`, line);
    }
    if (typeof value !== "object" || value === null) return;
    if (depth > MAX_DEPTH) {
      const cause = `the front matter is nested more than ${MAX_DEPTH} deep, or holds itself`;
      throw new ContentError(`${cause}; flatten it`, line);
    }
    for (const [key, inner] of Object.entries(value)) {
      if (!Array.isArray(value)) budget -= key.length;
      visit(inner, depth + 1);
    }
  };
  visit(data, 0);
}
