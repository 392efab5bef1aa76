/** Writes a config's options as a person would. */
import type { Config } from "../config.ts";
import { isTable } from "./values.ts";

const WIDTH = 100;

/** A comment that says `import` or `require` would cost the site its cache. */
const COMMENTS: { [Key in keyof Config]?: string } = {
  static: "Also published. All but Markdown is served as it is.",
  exclude: "Not published: the old tool's own files, and any that must be mended first.",
  permalink: "The addresses of posts, as before. A post's own address wins.",
  addresses: "How names are spelled in an address, and which field holds a post's own.",
  feed: "Where subscribers look for the feed.",
  shortcodes: "Template tags in posts. Give your own a component in markdown.elements.",
  attributeLists: "{: .class} or {.class} after a link or a block.",
  kramdown: "Markdown inside HTML, and other forms that only kramdown reads.",
  indentedCode: "Only a fence starts code, so HTML may be indented.",
  markdown: "Markdown as the old tool read it.",
  out: "A folder that the old tool neither reads nor writes.",
};

/** A config without what is unset or empty. */
export function pruned<T>(value: T): T {
  if (!isTable(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, pruned(item)] as const)
    .filter(([, item]) =>
      typeof item === "object" ? Object.keys(item!).length : item !== undefined
    );
  return Object.fromEntries(entries) as T;
}

export function optionsText(config: Config): string {
  const lines = Object.entries(config).flatMap(([key, value]) => {
    const comment = COMMENTS[key as keyof Config];
    return [...comment ? [`  // ${comment}`] : [], entryText(`${key}: `, value, "  ")];
  });
  return `{\n${lines.join("\n")}\n}`;
}

/** On one line if it fits, or else with a line for each part. */
function entryText(label: string, value: unknown, indent: string): string {
  const line = `${indent}${label}${valueText(value)},`;
  if (line.length <= WIDTH || typeof value !== "object") return line;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const parts = partsOf(value).map(([label, item]) => entryText(label, item, `${indent}  `));
  return [indent + label + open, ...parts, `${indent}${close},`].join("\n");
}

export function valueText(value: unknown): string {
  if (typeof value !== "object") return JSON.stringify(value);
  const parts = partsOf(value).map(([label, item]) => label + valueText(item)).join(", ");
  return Array.isArray(value) ? `[${parts}]` : `{ ${parts} }`;
}

function partsOf(value: unknown): [label: string, item: unknown][] {
  return Object.entries(Object(value)).map(([key, item]) => {
    if (Array.isArray(value)) return ["", item];
    return [`${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}: `, item];
  });
}
