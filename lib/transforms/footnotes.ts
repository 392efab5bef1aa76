import type { Spend } from "../limits/budget.ts";
import { fill, type Labels } from "../options/labels.ts";
import type { Options } from "../options/options.ts";
import type { FootnoteDefinition, FootnoteList, Node, Parent, Root } from "../tree/nodes.ts";
import { rewrite, text } from "../tree/walk.ts";
import { type Inventory, replaceAll } from "./inventory.ts";
import type { Witness } from "./removal.ts";

/** The return arrow, with the selector that keeps it from being drawn as an emoji. */
const ARROW = "\u21A9\uFE0E";

/** About the characters of HTML that a mark and its link back take. */
const MARK_LENGTH = 200;

/**
 * Takes the footnotes out of the tree, numbers them by first use, and returns those that are cited
 * as a list. Their ids and addresses come later, with all other ids.
 */
export function collectFootnotes(
  tree: Root,
  all: Inventory,
  { footnoteBacklinks = true }: Options,
  labels: Labels,
  grow: Spend,
  witness?: Witness,
): FootnoteList | undefined {
  const definitions = new Map<string, FootnoteDefinition>();
  for (const { node } of all("footnoteDefinition")) {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  }
  replaceAll(all("footnoteDefinition"), () => []);

  const uses = new Map<FootnoteDefinition, number>();
  const numberMarks = (scope: Parent): void =>
    rewrite(scope, (node) => {
      if (node.type === "link") return liftMarks(node);
      if (node.type !== "footnoteReference") return;
      const note = definitions.get(node.identifier);
      if (!note) return [text(`[^${node.label ?? node.identifier}]`)];
      if (uses.has(note)) grow(MARK_LENGTH, node.position?.start.line);
      else note.number = uses.size + 1;
      node.number = note.number;
      node.use = (uses.get(note) ?? 0) + 1;
      uses.set(note, node.use);
    });
  if (all("footnoteReference").length > 0) numberMarks(tree);
  // A note may cite others. They join the map, and so this loop, as they are met.
  for (const note of uses.keys()) numberMarks(note);
  for (const { node } of all("footnoteDefinition")) {
    if (uses.has(node) || node.inline) continue;
    witness?.footnote(node, definitions.get(node.identifier) !== node);
  }
  if (uses.size === 0) return;

  const arrow = footnoteBacklinks === true ? ARROW : footnoteBacklinks;
  if (arrow) { for (const [note, count] of uses) addBacklinks(note, count, arrow, labels); }
  return { type: "footnoteList", label: labels.footnotes, children: [...uses.keys()] };
}

/** A mark is a link, and links do not nest: marks in a link's text go after it. */
function liftMarks(link: Parent): Node[] {
  const marks: Node[] = [];
  rewrite(link, (node) => {
    if (node.type !== "footnoteReference") return;
    marks.push(node);
    return [];
  });
  return [link, ...marks];
}

function addBacklinks(
  note: FootnoteDefinition,
  count: number,
  arrow: string,
  labels: Labels,
): void {
  let last = note.children.at(-1);
  if (last?.type !== "paragraph") note.children.push(last = { type: "paragraph", children: [] });
  const { number } = note;
  for (let use = 1; use <= count; use++) {
    const label = fill(labels.backToText, { number: use === 1 ? number : `${number}-${use}` });
    last.children.push(text(" "), {
      type: "footnoteBacklink",
      number,
      use,
      url: "",
      text: arrow,
      label,
    });
  }
}
