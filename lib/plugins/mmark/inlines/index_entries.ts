import { decodeString } from "micromark-util-decode-string";
import type { Node, Root } from "../../../tree/nodes.ts";
import { text } from "../../../tree/walk.ts";
import type { IndexEntry } from "../nodes.ts";
import { type Enclosed, splitAt } from "./enclosed.ts";
import { asChild, linkTo, nodesOf, type Surroundings } from "./tree.ts";

/** `(!item)`, `(!item, subitem)`, and either with `!!`. */
export const INDEX_ENTRY: Enclosed = {
  name: "indexEntry",
  open: "(!",
  close: ")",
  read(content): IndexEntry | undefined {
    const primary = content.startsWith("!");
    const parts = splitAt(content.slice(primary ? 1 : 0), ",");
    const [item, subitem] = parts.map((part) => decodeString(part.trim()));
    // `(!!!)` and `(!?)` are exclamations.
    if (parts.length > 2 || /^[!? ]*$/.test(parts[0])) return;
    return { type: "indexEntry", item, ...subitem && { subitem }, primary };
  },
};

/** Gives each entry an id, and ends the document with a list that links to them. */
export function addIndex(tree: Root, title: string, { claim, heading }: Surroundings): void {
  const entries = nodesOf(tree, "indexEntry");
  if (entries.length === 0) return;
  entries.forEach((entry, index) => {
    entry.properties = { id: claim(`index-entry-${index + 1}`), ...entry.properties };
  });
  const children = [heading(title, "index"), listOf(entries, "item")];
  tree.children.push(asChild({ type: "index", block: true, children }));
}

function listOf(entries: IndexEntry[], level: "item" | "subitem"): Node {
  const groups = new Map<string, IndexEntry[]>();
  for (const entry of entries) {
    const word = entry[level]!;
    if (!groups.get(word)?.push(entry)) groups.set(word, [entry]);
  }
  // A fixed locale, so that each machine builds the same page.
  const { compare } = new Intl.Collator("en", { numeric: true });
  const children = [...groups].sort(([a], [b]) => compare(a, b)).map(([word, group]): Node => {
    const isBelow = (entry: IndexEntry): boolean => level === "item" && Boolean(entry.subitem);
    const below = group.filter(isBelow);
    const links = group.filter((entry) => !isBelow(entry)).flatMap(mention);
    const children: Node[] = [{ type: "paragraph", children: [text(word), ...links] }];
    if (below.length > 0) children.push(listOf(below, "subitem"));
    return { type: "listItem", spread: false, children };
  });
  return { type: "list", ordered: false, spread: false, children };
}

function mention({ properties, primary }: IndexEntry, index: number): Node[] {
  const link = linkTo(properties!.id, String(index + 1));
  return [text(", "), primary ? { type: "strong", children: [link] } : link];
}
