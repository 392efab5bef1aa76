/**
 * Keeps a component's state with its node while the text around it changes. Preact goes by keys for
 * that, so each node gets the key that its like had in the last tree.
 *
 * @module
 */
import { useRef } from "preact/hooks";
import { hashText } from "../lib/text/hash.ts";
import type { Node, Parent } from "../lib/tree/nodes.ts";

/** What stays of a node from one tree to the next. */
export interface Identity {
  key: number;
  /** Set on an image once it has stood alone in its paragraph. */
  wasAlone?: boolean;
}

export type Identities = WeakMap<Node, Identity>;

let lastKey = 0;

/** There are none on a server, where nothing has state and Fresh would mark each key in the page. */
export function useIdentities(tree: Parent): Identities | undefined {
  const last = useRef<{ tree: Parent; identities: Identities }>();
  if (typeof document === "undefined") return;
  if (last.current?.tree !== tree) {
    const identities: Identities = new WeakMap();
    identify(tree, last.current?.tree, last.current?.identities, identities);
    last.current = { tree, identities };
  }
  return last.current.identities;
}

function identify(
  parent: Parent,
  earlier: Parent | undefined,
  before: Identities | undefined,
  now: Identities,
): void {
  const keyed = (nodes: Node[] = []): Node[] => nodes.filter(({ type }) => type !== "text");
  const nodes = keyed(parent.children);
  const matches = match(nodes, keyed(earlier?.children));
  nodes.forEach((node, index) => {
    const old = matches[index];
    now.set(node, (old && before?.get(old)) ?? { key: ++lastKey });
    if ("children" in node) identify(node, old as Parent | undefined, before, now);
  });
}

/** For each node, the earlier one that it is: one with its content, or else one in its place. */
function match(nodes: Node[], earlier: Node[]): (Node | undefined)[] {
  const isSame = (a?: Node, b?: Node): boolean => !!a && !!b && hashOf(a) === hashOf(b);
  const places: (number | undefined)[] = [];
  let start = 0;
  for (; isSame(nodes[start], earlier[start]); start++) places[start] = start;
  let [end, earlierEnd] = [nodes.length, earlier.length];
  while (end > start && earlierEnd > start && isSame(nodes[end - 1], earlier[earlierEnd - 1])) {
    places[--end] = --earlierEnd;
  }

  const unclaimed = new Map<number, number[]>();
  for (let place = earlierEnd - 1; place >= start; place--) {
    const hash = hashOf(earlier[place]);
    if (unclaimed.has(hash)) unclaimed.get(hash)!.push(place);
    else unclaimed.set(hash, [place]);
  }
  for (let at = start; at < end; at++) places[at] = unclaimed.get(hashOf(nodes[at]))?.pop();

  // What is left was edited or is new. An edited node lies between the same neighbours as before.
  const taken = new Set(places);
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

const hashes = new WeakMap<Node, number>();

/** Of what the author wrote. Places, numbers and automatic ids change with the text around it. */
function hashOf(node: Node): number {
  let hash = hashes.get(node);
  if (hash !== undefined) return hash;
  const { value, url, lang, alt } = node as Partial<
    Record<"value" | "url" | "lang" | "alt", string>
  >;
  const attributes = node.type === "element" ? node.properties : undefined;
  const inner = "children" in node && value === undefined ? node.children.map(hashOf) : [];
  hash = hashText(JSON.stringify([kindOf(node), value, url, lang, alt, attributes, inner]));
  hashes.set(node, hash);
  return hash;
}
