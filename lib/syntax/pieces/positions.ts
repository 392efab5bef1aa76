/** Where a piece lies in its text. */
import type { Node, Root } from "../../tree/nodes.ts";

export type Position = NonNullable<Node["position"]>;

/** A copy that lies so many characters and lines further on. */
export function moved(tree: Root, characters: number, lines: number): Root {
  const move = ({ line, column, offset }: Position["start"]): Position["start"] => (
    { line: line + lines, column, offset: offset! + characters }
  );
  const copyOf = (node: Node): Node => {
    const copy = { ...node };
    const { position } = node;
    if (position) copy.position = { start: move(position.start), end: move(position.end) };
    if ("children" in copy) copy.children = copy.children.map(copyOf);
    return copy;
  };
  return characters || lines ? copyOf(tree) as Root : tree;
}
