/** Cuts raw HTML at each shortcode that stands between its tags. */
import { countLines } from "../../../text/lines.ts";
import { isBlock } from "../../../tree/blocks.ts";
import type { Node, Root } from "../../../tree/nodes.ts";
import { type Mark, MARKER, type Marks } from "../markers.ts";
import type { Flattener } from "./flatten.ts";

interface Tools extends Pick<Flattener, "flatten"> {
  marks: Marks;
  nodeOf(mark: Mark, position: Node["position"]): Node;
}

/** The stretches of raw HTML that can hold no element, or else a marker. */
const IN_HTML = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|<(script|style|textarea|pre|code)\b[^]*?(?:</\1|$)|` +
    String.raw`<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>|${MARKER.source}`,
  "gi",
);

/** `lineAt` gives the position of a line that is so far `below` the first. */
export function splitHtml(
  value: string,
  lineAt: (below: number) => Node["position"],
  { marks, flatten, nodeOf }: Tools,
): Node[] {
  const nodes: Node[] = [];
  let [html, done, below] = ["", 0, 0];
  const endHtml = (): void => {
    if (html.trim()) nodes.push({ type: "html", value: html, position: lineAt(below) });
  };
  for (const { 0: found, 1: rawTag, index } of value.matchAll(IN_HTML)) {
    const before = value.slice(done, index);
    done = index + found.length;
    const mark = marks.get(found);
    if (mark.name && mark.text === undefined) {
      html += before;
      endHtml();
      below = countLines(value.slice(0, index));
      const node = nodeOf(mark, lineAt(below));
      nodes.push(Object.assign(node, { block: (node as Root).children.some(isBlock) }));
      html = "";
      continue;
    }
    const isTag = found.startsWith("<");
    const place = found.startsWith("<!") ? "comment" : rawTag ? "code" : isTag ? "url" : "text";
    html += before + flatten(found, place, place === "url" ? escapeAttribute : escapeHtml);
  }
  html += value.slice(done);
  endHtml();
  return nodes;
}

function escapeHtml(shown: string): string {
  return shown.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An attribute may have no quotes. */
function escapeAttribute(shown: string): string {
  return escapeHtml(shown).replace(/\s/g, (space) => `&#${space.charCodeAt(0)};`);
}
