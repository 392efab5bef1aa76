import { checkDepth } from "../../limits/depth.ts";
import { isTrusted, overriddenTags } from "../../options/options.ts";
import type { Node } from "../../tree/nodes.ts";
import { escapeRawHtml, type RawHtmlReader } from "../escape_html.ts";
import type { Placed } from "../inventory.ts";
import type { Report } from "../removal.ts";
import { DROPPED_WHOLE } from "../sanitize/allow_list.ts";
import type { Repair } from "./html_stream.ts";
import { mentionsAmong, showMentions } from "./mentions.ts";
import { swallows, type Tag, tagsIn } from "./tags.ts";
import { weave } from "./weave.ts";

/** With no markup among the nodes, no HTML parser is made. */
export const readRawHtml: RawHtmlReader = (found, options, report = () => {}) => {
  if (found.length === 0) return;
  if (options.html === "escape") return escapeRawHtml(found, options, report);
  const trust = isTrusted(options);
  const overridden = overriddenTags(options);
  const tags = tagsIn(found);
  const mentions = trust ? new Set<Tag>() : mentionsAmong(tags, overridden);
  const markup = showMentions(found, tags, mentions);
  if (markup.length === 0) return;
  if (options.html === "skip") return skip(markup, tags);

  const repairs = new Map<Node, Repair[]>();
  for (const tag of tags) {
    const as = mentions.has(tag) ? "text" : repairOf(tag, trust);
    if (tag.kind === "comment" && !as && !trust) reportUnlessComment(tag, report);
    if (!as) continue;
    if (!repairs.has(tag.node)) repairs.set(tag.node, []);
    repairs.get(tag.node)!.push({ start: tag.start, end: tag.end, as });
  }
  return (tree, footnotes, bounds) => {
    const setting = { source: tree.source, overridden, repairs, bounds, trust };
    for (const scope of footnotes ? [tree, footnotes] : [tree]) {
      weave(scope, setting);
      checkDepth(scope, bounds.depth);
    }
  };
};

/** Trusted HTML is read as a browser would, but for a `<script>` or the like in a sentence. */
function repairOf({ kind, name, partner, inline }: Tag, trust: boolean): Repair["as"] | undefined {
  if (partner || (kind !== "start" && kind !== "self-closing")) return;
  if (trust) return inline && DROPPED_WHOLE.has(name) ? "empty" : undefined;
  return kind === "self-closing" || swallows(name) ? "empty" : "unclosed";
}

/** HTML takes `<?php … ?>` and `<![CDATA[ … ]]>` for comments, though their author did not. */
function reportUnlessComment({ node, start, end }: Tag, report: Report): void {
  const opening = /^<(?:\?(?!xml\b)\w*|!\[CDATA\[)/.exec(node.value.slice(start, end))?.[0];
  if (!opening) return;
  report({
    what: `the markup ${opening}`,
    remedy: "put it in a code block",
    line: node.position?.start.line,
  });
}

/** Within a line, the code between a pair of `<script>` tags is Markdown nodes, and goes too. */
function skip(markup: Placed<Node>[], tags: Tag[]): undefined {
  const ends = new Map<Node, Node>();
  for (const { kind, name, node, partner, inline } of tags) {
    if (kind !== "end" && inline && partner && DROPPED_WHOLE.has(name)) {
      ends.set(node, partner.node);
    }
  }
  for (const parent of new Set(markup.map(({ parent }) => parent))) {
    let until: Node | undefined;
    parent.children = parent.children.filter((node) => {
      until = node === until ? undefined : until ?? ends.get(node);
      return !until && node.type !== "html";
    });
  }
}
