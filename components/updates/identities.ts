/**
 * Follows each node while the text around it changes. It keeps its key, and so its components keep
 * their state. If nothing in it has changed it keeps its vnode too, which Preact then skips.
 *
 * @module
 */
import type { ComponentChildren } from "preact";
import { isEqual } from "../../lib/memory/is_equal.ts";
import type { Node, Parent } from "../../lib/tree/nodes.ts";
import { match } from "./match.ts";

/** What stays of a node from one tree to the next. */
export interface Identity {
  key: number;
  /** The node as it was last drawn. */
  node: Node;
  /** While one update after another changes it, the node as it was before the first. */
  unedited?: Node;
  /** The number of the last update that changed it. */
  editedIn?: number;
  /** What drawing it gave, for as long as it holds. */
  drawn?: ComponentChildren;
  /** Where it stands now. */
  position?: Node["position"];
  /** Set once its override has asked where it stands, and so must hear of a move. */
  showsPosition?: boolean;
  /** Set on an image once it has stood alone in its paragraph. */
  wasAlone?: boolean;
}

export type Identities = WeakMap<Node, Identity>;

let lastKey = 0;

/** Gives each node below `parent` an identity. With `redraw`, none keeps its vnode. */
export function identify(
  parent: Parent,
  earlier: Parent | undefined,
  identities: Identities,
  update: number,
  redraw: boolean,
): void {
  const [now, then] = [parent.children, earlier?.children ?? []];
  const keyed = (nodes: Node[]): Node[] => nodes.filter(({ type }) => type !== "text");
  const holds = (node?: Node, old?: Node): boolean =>
    !redraw && !!node && !!old && drawsAlike(node, old, identities);

  // What `finishWithMemory` has kept is the very same object, and has its identity already.
  for (let start = 0, end = 0; start < now.length; start = ++end) {
    while (end < now.length && (redraw || now[end] !== then[end])) end++;
    if (start === end) continue;
    const nodes = keyed(now.slice(start, end));
    const before = keyed(then.slice(start, now[end] && end))
      .flatMap((node) => identities.get(node)?.node ?? []);

    // Most updates leave the start as it was, and comparing it is cheaper than matching it.
    let same = 0;
    for (; holds(nodes[same], before[same]); same++) {
      identities.set(nodes[same], identities.get(before[same])!);
    }

    const rest = nodes.slice(same);
    const matches = match(rest, before.slice(same), (old) => identities.get(old)!.unedited);
    matches.forEach((old, index) => {
      const node = rest[index];
      const identity = (old && identities.get(old)) ?? { key: ++lastKey, node };
      if (!holds(node, old)) {
        if ("children" in node) identify(node, old as Parent, identities, update, redraw);
        if (identity.editedIn !== update - 1) identity.unedited = old;
        identity.editedIn = update;
        Object.assign(identity, { node, drawn: undefined, position: node.position });
      }
      identities.set(node, identity);
    });
  }
}

/** Whether two nodes differ in their places at most. It notes the new places on the way. */
function drawsAlike(node: Node, old: Node, identities: Identities): boolean {
  if (node === old) return true;
  const identity = identities.get(old);
  if (identity && !isEqual(identity.position, node.position)) {
    if (identity.showsPosition) return false;
    identity.position = node.position;
  }
  let fields = 0;
  for (const key in node) {
    fields++;
    const isOwn = key !== "position" && key !== "children";
    if (isOwn && !isEqual(node[key as keyof Node], old[key as keyof Node])) return false;
  }
  for (const _ in old) fields--;
  const { children } = node as Partial<Parent>, { children: others } = old as Parent;
  if (fields || children?.length !== others?.length) return false;
  for (let at = 0; children && at < children.length; at++) {
    if (!drawsAlike(children[at], others[at], identities)) return false;
  }
  return true;
}

/** The node as its override gets it: asking for its position is noted, and gives the latest. */
export function watchPosition(node: Node, identity: Identity): Node {
  if (!node.position) return node;
  return {
    ...node,
    get position(): Node["position"] {
      identity.showsPosition = true;
      return identity.position;
    },
  };
}
