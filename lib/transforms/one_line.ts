/** Reads text as the inside of one paragraph, so that "1. Intro" is no list and "# of cups" no heading. */
import type { Options, Plugin } from "../options/options.ts";
import type { Paragraph } from "../tree/nodes.ts";

/** No block's syntax, a plugin's included, can start after a word. */
const LEAD = "a ";

/** The emptied text stays, so that an image does not count as standing alone. */
const dropLead: Plugin = {
  transform(tree): void {
    const line = tree.children[0] as Paragraph;
    // With no `<p>` around it, a raw block tag has none to close.
    line.tight = true;
    const [first] = line.children;
    if (first.type === "text") first.value = first.value.slice(LEAD.length);
  },
};

export function asOneLine(text: string, options: Options): [string, Options] {
  const line = text.split(/[\r\n]/).map((part) => part.trim()).filter(Boolean).join(" ");
  return [LEAD + line, {
    ...options,
    // A line has no room for a list of notes.
    extensions: { ...options.extensions, inlineFootnotes: false },
    plugins: [dropLead, ...options.plugins ?? []],
  }];
}
