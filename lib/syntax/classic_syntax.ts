/** Forms that Markdown.pl reads and CommonMark does not. They all give ordinary nodes. */
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Extensions } from "../options/presets.ts";
import type { Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { tightHeading } from "./classic_syntax/heading.ts";
import { quotedDefinition, quotedResource } from "./classic_syntax/titles.ts";
import { referenceEnd } from "./link_end.ts";
import type { Syntax } from "./unit.ts";

export function classicSyntax(switches: Extensions): Syntax {
  const spacedReference = referenceEnd(
    switches,
    (label, { parser }) => parser.defined.includes(normalizeIdentifier(label)),
  );
  return {
    micromark: [tightHeading, quotedDefinition, quotedResource, spacedReference],
    refine: emptyBlankLines,
  };
}

/** To Markdown.pl a line of nothing but white space is empty, in indented code too. */
function emptyBlankLines(tree: Root, source: string): void {
  walk(tree, (node) => {
    if (node.type !== "code") return;
    const start = node.position?.start.offset ?? 0;
    if (source.startsWith("```", start) || source.startsWith("~~~", start)) return;
    node.value = node.value.replace(/\n[ \t]+(?=\n)/g, "\n");
  });
}
