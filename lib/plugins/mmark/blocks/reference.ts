/** Raw `<reference>` and `<referencegroup>`, which unlike raw HTML go on past a blank line. */
import { decodeString } from "micromark-util-decode-string";
import type { TokenizeContext } from "micromark-util-types";
import { ContentError } from "../../../errors/problem.ts";
import type { Plugin } from "../../../options/options.ts";
import { sourceOf } from "../../../syntax/look_ahead.ts";
import type { Reference } from "../nodes.ts";
import { nodeFrom } from "./build.ts";
import { ahead, rawBlock } from "./lines.ts";

const TOKEN = "mmarkReference";

export function reference(): Plugin {
  return {
    micromark: { flow: { ["<".charCodeAt(0)]: rawBlock(TOKEN, endOfReference) } },
    fromMarkdown: nodeFrom(TOKEN, readReference),
  };
}

function endOfReference(context: TokenizeContext): number | undefined {
  const name = ahead(context, /<(reference(?:group)?)[\s>]/y)?.[1];
  if (!name) return;
  // Neither nests in itself, so the search ends at the next one, and no text is searched twice.
  const next = new RegExp(`<${name}[\\s>]|(</${name}\\s*>)[ \\t]*(?=\\n|$)`, "g");
  next.lastIndex = context.now().offset + 1;
  return next.exec(sourceOf(context))?.[1] ? next.lastIndex : undefined;
}

function readReference(written: string, line: number): Reference {
  const xml = written.trimEnd();
  const anchor = anchorOf(xml);
  if (!anchor) {
    throw new ContentError('the reference has no anchor; add anchor="name" to its first tag', line);
  }
  return { type: "reference", block: true, anchor, xml, children: [] };
}

function anchorOf(xml: string): string | undefined {
  const attributes = /(?:^<\w+)?\s+([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
  for (const [, name, double, single] of xml.matchAll(attributes)) {
    if (name === "anchor") return decodeString(double ?? single).trim();
  }
}
