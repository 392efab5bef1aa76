/** Keeps what a plugin draws within `limits.nodes`. Past that, the text stays as it was typed. */
import type { ElementContent } from "hast";
import { count } from "../limits/weight.ts";
import { limitsOf } from "../options/limits.ts";
import type { RenderFile } from "../transforms/plugins.ts";

interface Counted {
  type: string;
  value?: string;
  children?: Counted[];
  data?: { hChildren?: Counted[] };
}

/** Gives what `draw` makes, or nothing if there is no room for it. */
type Fit = (draw: () => ElementContent[], line?: number) => ElementContent[] | undefined;

/** `loss` says what happens once the room is used up. */
export function roomIn(tree: object, file: RenderFile, loss: string): Fit {
  const limit = file.options ? limitsOf(file.options).nodes : Infinity;
  let left: number | undefined;
  return (draw, line) => {
    left ??= limit - sizeOf([tree as Counted]);
    if (left < 0) return;
    const content = draw();
    left -= sizeOf(content as Counted[]);
    if (left >= 0) return content;
    file.warn(
      `${loss} from here on, to stay within the nodes limit of ${limit}; ` +
        "split the document, or raise the option limits.nodes",
      line,
    );
  };
}

function sizeOf(nodes: Counted[]): number {
  let size = nodes.length;
  for (const node of nodes) {
    if (node.type === "html") size += count(node.value ?? "", /</g);
    const below = node.type !== "html" && (node.data?.hChildren ?? node.children);
    if (below) size += sizeOf(below);
  }
  return size;
}
