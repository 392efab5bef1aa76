import { ContentError } from "../errors/problem.ts";
import type { Limits } from "../options/limits.ts";

const CAUSES: Record<keyof Limits, string> = {
  size: "the document has more bytes than",
  depth: "the nesting is deeper than",
  nodes: "the document has more blocks, cells and inline parts than",
  work: "too many costly marks or lines stand together: reading them would pass",
  output: "references, footnotes, table padding or reopened tags add more characters than",
};

const REMEDIES: Record<keyof Limits, string> = {
  size: "split it",
  depth: "nest less deeply",
  nodes: "split it",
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
export class LimitError extends ContentError {
  /** Always `"LimitError"`. */
  override name = "LimitError";
  /** The limit that was passed. */
  declare readonly limit: keyof Limits;
  /** The option that raises it. */
  declare readonly option: `limits.${keyof Limits}`;
  /** The value that the limit had. */
  declare readonly maximum: number;

  /** Words the message from the limit's name and value. */
  constructor(limit: keyof Limits, maximum: number, line?: number) {
    super(
      `${CAUSES[limit]} the ${limit} limit of ${maximum}; ` +
        `${REMEDIES[limit]}, or raise the option limits.${limit}`,
      line,
    );
    this.limit = limit;
    this.option = `limits.${limit}`;
    this.maximum = maximum;
  }
}
