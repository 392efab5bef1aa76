/** Nests a document's flat run of headings and blocks as RFC XML does. */
import type { MmarkNode } from "../../plugins/mmark/nodes.ts";
import type { Heading, Node, Root } from "../../tree/nodes.ts";
import { text } from "../../tree/walk.ts";

export interface Section {
  name: "abstract" | "note" | "section";
  /** Blocks that stand before any heading have none. */
  heading?: Heading;
  unnumbered?: boolean;
  /** Whether the table of contents lists it, as the attribute has it. */
  toc?: string;
  blocks: Node[];
  sections: Section[];
}

export type Outline = Record<"front" | "middle" | "back", Section[]>;

export function outlineOf(tree: Root): Outline {
  const outline: Outline = { front: [], middle: [], back: [] };
  let division = outline.middle;
  let open: { depth: number; section: Section }[] = [];
  let current: Section | undefined;

  function start(list: Section[], fields: Partial<Section>): Section {
    current = { name: "section", blocks: [], sections: [], ...fields };
    list.push(current);
    return current;
  }

  function nest(heading: Heading, depth: number, unnumbered?: boolean): void {
    open = open.filter((above) => above.depth < depth);
    const section = start(open.at(-1)?.section.sections ?? division, {
      heading,
      unnumbered: unnumbered || open.at(-1)?.section.unnumbered ||
        given(heading, "numbered") === "false",
      toc: given(heading, "toc"),
    });
    open.push({ depth, section });
  }

  for (const node of tree.children as (Node | MmarkNode)[]) {
    const heading = "children" in node ? node.children[0] as Heading : undefined;
    if (node.type === "matter") {
      division = node.division === "back" ? outline.back : outline.middle;
      open = [];
      current = undefined;
    } else if (node.type === "heading") nest(node, node.depth);
    else if (node.type === "part" && heading) nest(heading, 0);
    else if (node.type === "specialHeading" && heading) {
      const isAbstract = node.kind === "abstract" &&
        !outline.front.some(({ name }) => name === "abstract");
      const hasBegun = division === outline.back || division.some((section) => section.heading);
      if (!isAbstract && hasBegun) nest(heading, heading.depth, true);
      else start(outline.front, { name: isAbstract ? "abstract" : "note", heading });
    } else if (node.type === "footnoteList") {
      const heading: Heading = { type: "heading", depth: 1, children: [text(node.label)] };
      start(outline.back, { heading, unnumbered: true, blocks: [node] });
    } else (current ?? start(division, { unnumbered: true })).blocks.push(node as Node);
  }
  outline.front.sort((a, b) => Number(b.name === "abstract") - Number(a.name === "abstract"));
  return outline;
}

function given({ properties = {} }: Heading, name: string): string | undefined {
  return Object.entries(properties).find(([written]) => written.toLowerCase() === name)?.[1];
}
