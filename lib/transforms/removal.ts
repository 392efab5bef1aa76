import type { Options } from "../options/options.ts";
import type { Element, FootnoteDefinition, Node, Parent } from "../tree/nodes.ts";

/** Something that the author wrote, and that the finished tree lacks. */
export interface Removal {
  /** Such as `the tag <iframe>`. */
  what: string;
  /** The narrowest options that would keep it, or else what the author can do. */
  remedy: Pick<Options, "html" | "allow" | "schemes"> | string;
  /** Its line in the Markdown. */
  line?: number;
  /** Whether all words, pictures and links are still there, as when a `style` is removed. */
  cosmetic?: true;
}

export type Report = (removal: Removal) => void;

/** Hears of all that finishing leaves out. Most comes as bare facts, for it to word. */
export interface Witness {
  report: Report;
  /** `needed` is the name that `allow.tags` lacks, unless nothing there would keep the tag. */
  tag(node: Node, tag: string, needed: string | undefined, inDrawing: boolean): void;
  attribute(node: Node, tag: string, name: string, value: string): void;
  /** A URL whose scheme is not allowed. */
  scheme(node: Node, scheme: string): void;
  /** A URL that leads nowhere. */
  host(node: Node, url: string): void;
  /** A note that is not cited, or whose name an earlier one has. */
  footnote(node: FootnoteDefinition, isRepeated: boolean): void;
  /** A row with words beyond the last column. */
  cell(row: Node): void;
  /** What a removed element leaves in its place, before its content. */
  standIn(element: Element, parent: Parent): Node[];
}

export const TRUST: Removal["remedy"] = { html: "trust" };

/** A removal in words. `write` spells the options as the user would give them. */
export function describeRemoval(
  { what, remedy }: Removal,
  write: (options: Options) => string,
): string {
  return `removed ${what}; to keep it, ${
    typeof remedy === "string" ? remedy : `use ${write(remedy)}`
  }`;
}

/** Plain data as JavaScript, on one line. */
export function asCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(asCode).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) =>
    `${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}: ${asCode(inner)}`
  );
  return `{ ${entries.join(", ")} }`;
}
