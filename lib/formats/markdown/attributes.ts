/** `{#id .class key="value"}` above a block, and `{#id}` after a heading. */
import type { Extensions } from "../../options/presets.ts";
import { sanitizedAnchorName, slug } from "../../syntax/auto_heading_ids.ts";
import type { Heading, Node } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import type { Context, Handle } from "./types.ts";

const BLOCKS = "alert blockquote code defList heading list math paragraph table thematicBreak";
const SHORT = /^[\p{L}\p{N}_-][^\s{}"'\\]*$/u;

/** The id to write after a heading: the author's, or one that its text would not give again. */
export function idAfter(node: Heading, switches: Extensions): string | undefined {
  const id = switches.headingIds ? idOf(node, switches) : undefined;
  return id && /^[^\s{}\\]+$/.test(id) ? id : undefined;
}

function idOf(node: Heading, { autoHeadingIds: rule }: Extensions): string | undefined {
  const nameOf = rule === "blackfriday" ? sanitizedAnchorName : slug;
  const own = rule && (nameOf(plainText(node).replaceAll("\n", " ").trim()) || "section");
  return node.properties?.id ?? (node.id === own ? undefined : node.id);
}

export function withAttributes(
  own: Record<string, Handle>,
  { switches }: Context,
): Record<string, Handle> {
  const table = { ...own };
  for (const type of BLOCKS.split(" ")) {
    table[type] = (node, ...rest) => lineAbove(node, switches) + own[type](node, ...rest);
  }
  return table;
}

function lineAbove(node: Node, switches: Extensions): string {
  const all: Record<string, string | undefined> = { ...node.properties };
  if (node.type === "heading") all.id = idAfter(node, switches) ? undefined : idOf(node, switches);
  const parts = Object.entries(all).flatMap(([name, value]) => {
    if (value === undefined || !/^[a-z][\w:.-]*$/i.test(name)) return [];
    if (name === "id" && SHORT.test(value)) return `#${value}`;
    const classes = name === "class" ? value.split(" ") : [""];
    if (classes.every((one) => SHORT.test(one))) return classes.map((one) => `.${one}`);
    return `${name}="${value.replace(/["\\]/g, "\\$&").replace(/[\r\n]/g, " ")}"`;
  });
  return parts.length ? `{${parts.join(" ")}}\n` : "";
}
