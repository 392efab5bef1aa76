/** Bounds on one document. `Infinity` lifts a bound, and `untrusted` lowers the defaults. */
export interface Limits {
  /** The most bytes of Markdown, as UTF-8. The default is 2 MiB. */
  size?: number;
  /** How deep quotes, lists, inline marks and raw tags may nest. The default is 100. */
  depth?: number;
  /**
   * The budget for costly marks, counted over the whole document, beyond an allowance for its
   * length. The default is 1,000,000, which is about a second of parsing.
   */
  work?: number;
  /**
   * How many characters references, footnotes, table padding and reopened tags may add, beyond ten
   * times the document's length. The default is 500,000.
   */
  output?: number;
}

const DEFAULTS: Required<Limits> = {
  size: 2 * 1024 * 1024,
  depth: 100,
  work: 1_000_000,
  output: 500_000,
};

/** For a stranger's text. The size is about what GitHub allows a comment. */
const FOR_A_COMMENT: Required<Limits> = {
  size: 64 * 1024,
  depth: 20,
  work: 50_000,
  output: 50_000,
};

const CAUSES: Record<keyof Limits, string> = {
  size: "the document has more bytes than",
  depth: "the nesting is deeper than",
  work: "too many costly marks or lines stand together: reading them would pass",
  output: "references, footnotes, table padding or reopened tags add more characters than",
};

const REMEDIES: Record<keyof Limits, string> = {
  size: "split it",
  depth: "nest less deeply",
  work: "add blank lines or put them in a code block",
  output: "repeat less",
};

/**
 * A document was refused because it passes one of its `limits`.
 *
 * ```ts
 * import { LimitError, renderHtml } from "@typecase/typecase";
 *
 * try {
 *   renderHtml(">".repeat(5000));
 * } catch (error) {
 *   if (error instanceof LimitError) console.log(error.option); // limits.depth
 * }
 * ```
 */
export class LimitError extends Error {
  /** Always `"LimitError"`. */
  override name = "LimitError";
  /** The limit that was passed. */
  readonly limit: keyof Limits;
  /** The option that raises it. */
  readonly option: `limits.${keyof Limits}`;
  /** The value that the limit had. */
  readonly maximum: number;
  /** The line of the Markdown at which it was passed, where there is one. */
  readonly line?: number;

  /** Words the message from the limit's name and value. */
  constructor(limit: keyof Limits, maximum: number, line?: number) {
    super(
      `${CAUSES[limit]} the ${limit} limit of ${maximum}; ` +
        `${REMEDIES[limit]}, or raise the option limits.${limit}`,
    );
    this.limit = limit;
    this.option = `limits.${limit}`;
    this.maximum = maximum;
    this.line = line;
  }
}

/** The defaults, with the user's limits on top. */
export function limitsOf(
  { limits, untrusted }: { limits?: Limits; untrusted?: boolean },
): Required<Limits> {
  const defaults = untrusted ? FOR_A_COMMENT : DEFAULTS;
  if (limits === undefined) return defaults;
  const names = Object.keys(DEFAULTS).join(", ");
  if (typeof limits !== "object" || limits === null) {
    throw new TypeError(`limits must be an object with any of ${names}, but received ${limits}`);
  }
  const settled = { ...defaults };
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 0)) {
      throw new TypeError(
        `limits.${name} must be a number from 0 to Infinity, but received ${typeof value} ${value}`,
      );
    }
    settled[name as keyof Limits] = value;
  }
  return settled;
}
