import type { Input } from "../../transforms/finished.ts";
import {
  checkFormatOptions,
  type Format,
  type FormatOptions,
  prepare,
  writeTree,
} from "../walker.ts";
import { BLOCKS } from "./blocks.ts";
import { INLINES, joinInlines, type State } from "./inlines.ts";

const CONFLUENCE: Format<State> = {
  handlers: { ...BLOCKS, ...INLINES },
  // In a list, a blank line would end it.
  join: (parts, areBlocks, { state }) =>
    areBlocks ? parts.filter(Boolean).join(state.bullets ? "\n" : "\n\n") : joinInlines(parts),
};

/**
 * Writes Markdown as Confluence's wiki markup. Its text does not become a macro or other markup.
 *
 * ```ts
 * import { toConfluence } from "@typecase/typecase/formats";
 *
 * toConfluence("**Tea** is [ready](https://example.com)"); // "*Tea* is [ready|https://example.com]\n"
 * ```
 */
export function toConfluence(input: Input, options: FormatOptions = {}): string {
  checkFormatOptions(options, {});
  const state: State = { effects: "", macros: [], bullets: "", inLink: false };
  const page = writeTree(prepare(input, options), CONFLUENCE, state, options.handlers);
  return page && `${page}\n`;
}
