import type { Nodes } from "mdast";
import { gatherLists } from "./definition_lists/gather.ts";
import { description } from "./definition_lists/tokenize.ts";
import { matchesAtAny } from "./matches_at.ts";
import type { Syntax } from "./unit.ts";

/** A definition never shares its line with the mark of a list item or a footnote. */
const MARKED_LINE = /:[ \t](?<=^[ \t>]*..)/my;

/**
 * Definition lists, as in PHP Markdown Extra. The tokenizer reads each `: definition` as a
 * container, like a list item. The paragraph above it becomes its terms once the tree stands.
 */
export function definitionLists(): Syntax {
  return {
    needed: (source) => matchesAtAny(MARKED_LINE, source, ":"),
    inertIn: ["code", "html"],
    micromark: { document: { [":".charCodeAt(0)]: description() } },
    fromMarkdown: {
      enter: {
        defListDescription(token) {
          this.enter({ type: "defListDescription", children: [] } as unknown as Nodes, token);
        },
      },
      exit: {
        defListDescription(token) {
          this.exit(token);
        },
      },
    },
    refine: gatherLists,
    // The paragraph below a definition may be the next term of its list.
    runsOn: ({ children }) => {
      const last = children.at(-1);
      const blocks = last?.type === "blockquote"
        ? [children.at(-2), ...last.children.slice(-2)]
        : children.slice(-2);
      return blocks.some((block) => block?.type === "defListDescription");
    },
  };
}
