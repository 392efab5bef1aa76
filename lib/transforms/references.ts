import type * as Mdast from "mdast";
import type { Spend } from "../limits/budget.ts";
import type { Options } from "../options/options.ts";
import { askAbout, settleReference } from "../syntax/supplied_references.ts";
import type { Node } from "../tree/nodes.ts";
import { text, walk } from "../tree/walk.ts";
import { type Inventory, replaceAll } from "./inventory.ts";

/**
 * Turns reference-style links and images into plain ones, and drops the definitions. `parsed` is the
 * tree that `all` lists a copy of.
 */
export function resolveReferences(
  all: Inventory,
  parsed: object,
  options: Options,
  grow: Spend,
): void {
  const ask = options.resolveReference && askAbout(parsed, options.resolveReference);
  const definitions = new Map<string, Mdast.Definition>();
  for (const { node } of all("definition")) {
    // The first definition wins (CommonMark 4.7).
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  }
  replaceAll(all("definition"), () => []);

  const replaced: Node[] = [];
  // Only a plugin can leave a reference without a definition. Its text stays.
  const dangling = [...all("imageReference"), ...all("linkReference")].filter(({ node }) => {
    const answer = ask?.(node.label ?? node.identifier);
    const target = answer ?? definitions.get(node.identifier);
    if (!target) return true;
    grow(target.url.length + (target.title?.length ?? 0), node.position?.start.line);
    if (answer?.text && "children" in node) replaced.push({ ...node } as unknown as Node);
    settleReference(node, target);
  });
  if (replaced.length > 0) unlist(all, replaced);
  replaceAll<Mdast.ImageReference | Mdast.LinkReference>(
    dangling,
    (node) => "children" in node ? node.children as Node[] : [text(node.alt ?? "")],
  );
}

/** Forgets what was inside `parents`, so that a footnote cited only there is not shown. */
function unlist(all: Inventory, parents: Node[]): void {
  const gone = new Set<{ type: string }>();
  for (const parent of parents) walk(parent, (node) => void gone.add(node));
  for (const type of new Set(Array.from(gone, (node) => node.type as Parameters<Inventory>[0]))) {
    const listed = all(type);
    for (const placed of listed.splice(0)) if (!gone.has(placed.node)) listed.push(placed);
  }
}
