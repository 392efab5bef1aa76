/** Bounds on one document. `Infinity` lifts a bound, and `untrusted` lowers the defaults. */
export interface Limits {
  /** The most bytes of Markdown, as UTF-8. The default is 2 MiB. */
  size?: number;
  /** How deep quotes, lists, inline marks and raw tags may nest. The default is 100. */
  depth?: number;
  /** How many blocks, cells, inline parts and raw tags there may be. The default is 500,000. */
  nodes?: number;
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
  nodes: 500_000,
  work: 1_000_000,
  output: 500_000,
};

/** For a stranger's text. The size is about what GitHub allows a comment. */
const FOR_A_COMMENT: Required<Limits> = {
  size: 64 * 1024,
  depth: 20,
  nodes: 50_000,
  work: 50_000,
  output: 50_000,
};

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
