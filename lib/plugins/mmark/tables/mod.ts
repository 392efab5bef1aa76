/** Column spans, tables without a header, and block tables. */
import type { Plugin } from "../../../options/options.ts";
import { ruledTables } from "./ruled.ts";
import { columnSpans } from "./spans.ts";
import { ruledTableSyntax } from "./tokenize.ts";

export function tables(): Plugin {
  return { micromark: ruledTableSyntax, fromMarkdown: [columnSpans, ruledTables] };
}
