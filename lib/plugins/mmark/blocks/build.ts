import type * as Mdast from "mdast";
import type { Extension } from "mdast-util-from-markdown";
import type { Node } from "../../../tree/nodes.ts";
import type { MmarkNode } from "../nodes.ts";

/** Makes a node of each token of a type. The nodes of the tokens inside become its children. */
export function nodeFrom(
  type: string,
  make: (written: string, line: number) => MmarkNode | Node,
): Extension {
  return {
    enter: {
      [type](token) {
        this.enter(make(this.sliceSerialize(token), token.start.line) as Mdast.Nodes, token);
      },
    },
    exit: {
      [type](token) {
        this.exit(token);
      },
    },
  };
}
