import type { Input } from "../../transforms/finished.ts";
import {
  checkFormatOptions,
  type Format,
  type FormatOptions,
  joinWithBlankLines,
  prepare,
  writeTree,
} from "../walker.ts";
import { BLOCKS } from "./blocks.ts";
import { INLINES, joinInlines, type State } from "./inlines.ts";

const SLACK: Format<State> = {
  handlers: { ...BLOCKS, ...INLINES },
  join: (parts, areBlocks, { state }) =>
    areBlocks || state.inFence ? joinWithBlankLines(parts, areBlocks) : joinInlines(parts),
};

/**
 * Writes Markdown as Slack's mrkdwn. Its text does not become a mention or a command.
 *
 * ```ts
 * import { toSlack } from "@typecase/typecase/formats";
 *
 * toSlack("**Tea** is [ready](https://example.com)"); // "*Tea* is <https://example.com|ready>\n"
 * ```
 */
export function toSlack(input: Input, options: FormatOptions = {}): string {
  checkFormatOptions(options, {});
  const state = { marks: "", inLink: false, inFence: false };
  const message = writeTree(prepare(input, options), SLACK, state, options.handlers);
  return message && `${message}\n`;
}
