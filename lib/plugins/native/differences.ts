/**
 * Where satteri and the default parser may read a document differently. Each rule is wider than
 * the difference that it stands for, but is rarely met in real writing.
 *
 * @module
 */
import type { Nodes, Parents, Root } from "mdast";
import { SHALLOW } from "../../limits/depth.ts";
import { hasAddress, isOddLink } from "./bare_links.ts";
import { isOddBlock } from "./odd_blocks.ts";
import { hasMarksAtEmoji, hasMixedMarks, isOddlyMarked } from "./odd_marks.ts";
import { hasOddReferences, isOddTarget, type Labelled } from "./odd_references.ts";

/**
 * Controls, the byte-order mark and punctuation that is new in Unicode 16, all of which the two
 * class differently, and surrogates, which a Rust string can hold only in pairs.
 */
const RARE_CHARACTERS =
  // deno-lint-ignore no-control-regex
  /[\0-\b\v-\x1f\x7f-\x9f\ufeff\u1b4e\u1b4f\u1b7f\u2427-\u2429\u31e4\u31e5\ud800-\udfff]+/g;
const WHOLE_PAIRS = /^[\u{10000}-\u{10ffff}]+$/u;

/** Whether the text alone shows that satteri should not read it. */
export function isOddSource(source: string): boolean {
  // Only micromark keeps a last line of spaces in indented code.
  if (/\n[ \t>]*[ \t]$/.test(source.slice(-100))) return true;
  const rare = source.match(RARE_CHARACTERS);
  return rare !== null && (!rare.every((run) => WHOLE_PAIRS.test(run)) || hasMarksAtEmoji(source));
}

/** Whether the default parser might make another tree of `source` than satteri has. */
export function mayDiffer(tree: Root, source: string, gfm: boolean): boolean {
  const mixed = hasMixedMarks(source);
  const labelled: Labelled[] = [];
  const below = (parent: Parents, depth: number, linkable: boolean): boolean => {
    if (depth > SHALLOW) return true;
    let previous: Nodes | undefined;
    for (const node of parent.children) {
      if (isOdd(node, previous, parent, depth, linkable)) return true;
      previous = node;
    }
    return false;
  };
  const isOdd = (
    node: Nodes,
    previous: Nodes | undefined,
    parent: Parents,
    depth: number,
    linkable: boolean,
  ): boolean => {
    const { position } = node;
    if (!position || (mixed && isOddlyMarked(node, source))) return true;
    switch (node.type) {
      case "text":
        // satteri leaves text in pieces after an address that it found on a second look.
        return previous?.type === "text" || (linkable && hasAddress(node.value));
      case "link":
        return isOddLink(source, position.start.offset!, position.end.offset!) ||
          isOddTarget(node.url) || below(node, depth + 1, false);
      case "image":
        return isOddTarget(node.url);
      case "linkReference":
        labelled.push(node);
        return below(node, depth + 1, false);
      case "imageReference":
      case "footnoteReference":
      case "footnoteDefinition":
      case "definition":
        labelled.push(node);
    }
    return isOddBlock(node, previous, parent, source) ||
      (Boolean((node as Parents).children) && below(node as Parents, depth + 1, linkable));
  };
  return below(tree, 1, gfm) || hasOddReferences(labelled, source);
}
