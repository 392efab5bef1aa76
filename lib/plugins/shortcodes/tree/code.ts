import type { Node } from "../../../tree/nodes.ts";
import type { Shortcode } from "./node.ts";

/** Besides `highlight`, themes name these for the language of a diagram, which is no Markdown. */
export function holdsCode(name: string): boolean {
  return /^(?:highlight|mermaid|goat|plantuml|graphviz)$/.test(name);
}

/** What such a shortcode holds. Its lines to mark become a fence's `{1,3-4}`. */
export function codeOf({ name, props, sourceText = "", position }: Shortcode): Node {
  const options = Object.entries(props).map((pair) => pair.join("=")).join(",");
  const lines = /(?:hl|mark)_lines=([\d -]+)/i.exec(options)?.[1].trim().replace(/ +/g, ",");
  const value = sourceText.replace(/^[ \t]*\n+/, "").trimEnd();
  if (/hl_inline=true/i.test(options)) return { type: "inlineCode", value, position };
  const lang = name === "highlight" ? props.lang ?? props[0] ?? null : name;
  return { type: "code", lang, meta: lines ? `{${lines}}` : null, value, position };
}
