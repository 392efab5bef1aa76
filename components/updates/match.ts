/** Tells which nodes of an edited text were there before. */
import type { Node } from "../../lib/tree/nodes.ts";

/**
 * For each node, the earlier one that it is: one that has its content, or had it `formerly`, or else
 * one in its place.
 */
export function match(
  nodes: Node[],
  earlier: Node[],
  formerly: (node: Node) => Node | undefined,
): (Node | undefined)[] {
  // Text that grows changes one node, or adds some, and then nothing need be compared.
  if (earlier.length === 0) return nodes.map(() => undefined);
  if (nodes.length === 1 && earlier.length === 1 && kindOf(nodes[0]) === kindOf(earlier[0])) {
    return earlier;
  }
  const gists = nodes.map(gistOf), earlierGists = earlier.map(gistOf);
  const places: (number | undefined)[] = [];
  let start = 0;
  for (; gists[start] && gists[start] === earlierGists[start]; start++) places[start] = start;
  let [end, earlierEnd] = [nodes.length, earlier.length];
  while (end > start && earlierEnd > start && gists[end - 1] === earlierGists[earlierEnd - 1]) {
    places[--end] = --earlierEnd;
  }

  const unclaimed = new Map<string, number[]>();
  for (let place = earlierEnd - 1; place >= start; place--) {
    const gist = earlierGists[place];
    if (unclaimed.has(gist)) unclaimed.get(gist)!.push(place);
    else unclaimed.set(gist, [place]);
  }
  for (let at = start; at < end; at++) places[at] = unclaimed.get(gists[at])?.pop();
  const taken = new Set(places);
  // A fence that is being typed holds the blocks below it until it is closed.
  const former = new Map<string, number>();
  for (let place = start; place < earlierEnd; place++) {
    const node = !taken.has(place) && formerly(earlier[place]);
    if (node) former.set(gistOf(node), place);
  }
  for (let at = start; former.size > 0 && at < end; at++) {
    const place = places[at] === undefined ? former.get(gists[at]) : undefined;
    if (place !== undefined && !taken.has(place)) taken.add(places[at] = place);
  }

  // What is left was edited or is new. An edited node lies between the same neighbours as before.
  for (let at = start, next = start; at < end; at++) {
    const last = Math.min(earlierEnd, next + LOOK_AHEAD);
    for (let place = next; places[at] === undefined && place < last && !taken.has(place); place++) {
      if (kindOf(earlier[place]) === kindOf(nodes[at])) taken.add(places[at] = place);
    }
    if (places[at] !== undefined) next = places[at]! + 1;
  }
  return places.map((place) => place === undefined ? undefined : earlier[place]);
}

/** How many removed nodes may stand before an edited one. It keeps the search linear. */
const LOOK_AHEAD = 50;

function kindOf(node: Node): string {
  return node.type === "element" ? `<${node.tagName}` : node.type;
}

/** What the author wrote. Places, numbers and automatic ids change with the text around it. */
function gistOf(node: Node): string {
  if (node.type === "text") return node.value;
  const { value, url, lang, alt } = node as Partial<
    Record<"value" | "url" | "lang" | "alt", string>
  >;
  const attributes = node.type === "element" ? JSON.stringify(node.properties) : lang ?? alt;
  let gist = `${kindOf(node)} ${url} ${attributes}(${value}`;
  if ("children" in node && value === undefined) {
    for (const child of node.children) gist += gistOf(child);
  }
  return `${gist})`;
}
