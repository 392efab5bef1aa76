import type { Node } from "../../../tree/nodes.ts";
import type { Shortcode } from "./node.ts";

/** Hold code, or are named by themes for the language of a diagram or formula. None is Markdown. */
export function holdsCode(name: string): boolean {
  return /^(?:highlight|codeblock|katex|mermaid|goat|plantuml|graphviz)$/.test(name);
}

/** What such a shortcode holds. Its lines to mark become a fence's `{1,3-4}`. */
export function codeOf({ name, props, sourceText = "", position }: Shortcode): Node {
  const options = Object.entries(props).map((pair) => pair.join("=")).join(",");
  const lines = /(?:hl|mark)_lines=([\d -]+)/i.exec(options)?.[1].trim().replace(/ +/g, ",");
  const value = sourceText.replace(/^[ \t]*\n+/, "").trimEnd();
  if (/hl_inline=true/i.test(options)) return { type: "inlineCode", value, position };
  if (name === "katex") {
    const isDisplay = options.includes("display") || sourceText.includes("\n");
    return { type: isDisplay ? "math" : "inlineMath", value, position } as Node;
  }
  // Octopress writes `lang:ruby`, among the words of a title.
  const given = name === "codeblock" ? /\blang[:=]([\w+#-]+)/.exec(options)?.[1] : name;
  const lang = (name === "highlight" ? props.lang ?? props[0] : given) ?? null;
  return { type: "code", lang, meta: lines ? `{${lines}}` : null, value, position };
}
