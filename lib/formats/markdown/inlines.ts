/** The inline nodes that GFM lacks, and bare links. */
import type { Link, Parent } from "../../tree/nodes.ts";
import { between, type Context, type Handle, type Handles } from "./types.ts";

/** An address that is found again, whole, when it stands bare between spaces. */
const PLAIN_URL = /^https?:\/\/[a-z\d-]+(?:\.[a-z\d-]+)+(?:[/?#](?:[\w./?#=%+-]*[a-z\d/])?)?$/i;

export function inlineHandlers({ notes, stock, switches }: Context): Handles {
  const link: Handle<Link> = (node, parent, state, info) => {
    const siblings = parent?.children ?? [];
    const next = siblings[state.indexStack.at(-1)! + 1];
    const endsWord = next
      ? next.type === "text" &&
        /^[.,]?[ \n]/.test(next.value + (next === siblings.at(-1) ? " " : ""))
      : parent?.type === "paragraph";
    const [only, ...others] = node.children;
    const isBare = switches.autolinks && endsWord && /[ \n]$/.test(info.before) && !node.title &&
      only?.type === "text" && only.value === node.url && !others.length &&
      PLAIN_URL.test(node.url);
    return isBare ? node.url : stock.link(node, parent, state, info);
  };
  link.peek = stock.link.peek;

  return {
    link,
    footnoteReference: startingWith("[", (node, parent, state, info) => {
      const note = notes.get(node.identifier)?.children[0];
      if (!note) return stock.footnoteReference(node, parent, state, info);
      const exit = state.enter("label");
      const value = between("^[", note as Parent, "]", state, info);
      exit();
      return value;
    }),
    fraction: ({ value }) => value,
    inlineMath({ display, value }, _, state) {
      const fence = display ? "$$" : "$";
      const tex = state.stack.includes("tableCell") ? value.replaceAll("|", "\\|") : value;
      return fence + tex + fence;
    },
    subscript: script("~"),
    superscript: script("^"),
  };
}

/** By Pandoc's rule, a space between the marks is escaped. */
function script(mark: string): Handle<Parent> {
  return startingWith(
    mark,
    (node, _, state, info) => between(mark, node, mark, state, info).replace(/(?<!\\) /g, "\\ "),
  );
}

function startingWith<Type>(character: string, handle: Handle<Type>): Handle<Type> {
  return Object.assign(handle, { peek: () => character });
}
