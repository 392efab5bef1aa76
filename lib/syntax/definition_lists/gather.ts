import type { Branch, Definition, Node, Root } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import { cutLines, skipPrefix, spanOf } from "../cut_lines.ts";

/** Puts each run of definitions, with the paragraphs that are their terms, into a list. */
export function gatherLists(tree: Root, source: string): void {
  walk(tree as Node, (node) => {
    if (node.type === "paragraph" || node.type === "table") return "skip";
    if (node.type !== "defList" && "children" in node && node.children.some(isDefinition)) {
      node.children = gather(node.children, source);
    }
  });
}

function gather(blocks: Node[], source: string): Node[] {
  const gathered: Node[] = [];
  const lists: Branch<"defList">[] = [];
  const add = (entry: Node): void => {
    if (gathered.at(-1)?.type !== "defList") {
      lists.push({ type: "defList", children: [] });
      gathered.push(lists.at(-1)!);
    }
    lists.at(-1)!.children.push(entry);
  };
  blocks.forEach((block, index) => {
    if (isDefinition(block)) add(block);
    else if (block.type === "paragraph" && isDefinition(blocks[index + 1])) {
      for (const children of cutLines(block.children, source)) {
        add({ type: "defListTerm", children, ...spanOf(children) });
      }
    } else gathered.push(block);
  });
  for (const list of lists) {
    // As in other lists (CommonMark 5.3), one loose definition makes them all loose.
    const definitions = list.children.filter(isDefinition);
    const spread = definitions.some((definition) => isLoose(definition, source));
    for (const definition of definitions) definition.spread = spread;
    Object.assign(
      list,
      spanOf([list.children.find((entry) => entry.position)!, definitions.at(-1)!]),
    );
  }
  return gathered;
}

function isDefinition(node: Node | undefined): node is Definition {
  return node?.type === "defListDescription";
}

/** A blank line stands above the definition, or between two of its blocks. */
function isLoose(definition: Definition, source: string): boolean {
  return [definition, ...definition.children.slice(1)].some(({ position }) => {
    if (!position) return false;
    const end = source.lastIndexOf("\n", position.start.offset! - 1);
    return skipPrefix(source, source.lastIndexOf("\n", end - 1) + 1) === end;
  });
}
