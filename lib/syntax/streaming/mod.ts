/**
 * Parses a text that is still growing. Its end is mended by patterns, but only the parser can tell
 * whether that end lies in code or raw HTML, where marks mean nothing.
 *
 * @module
 */
import type { Options } from "../../options/options.ts";
import { switchesOf } from "../../options/switches.ts";
import type { Code, Node, Parent, Root } from "../../tree/nodes.ts";
import { normalize, type ParseMemory, parseText } from "../parse.ts";
import { HALF_TAG } from "./inline.ts";
import { mend } from "./mend.ts";

const CLOSED_FENCE = /^(`{3,}(?!`)|~{3,}(?!~))[^]*\n[ \t>]*\1[`~]* *$/;

/** `parseText`, with no half-written syntax at the end of the tree. */
export function parseGrowing(given: string, options: Options, memory?: ParseMemory): Root {
  // As the parser does, so that its offsets index this text.
  const text = normalize(given);
  let tree!: Root;

  /** Parses, and gives the code or HTML that the rest of the text would belong to. */
  function read(source: string): Node | undefined {
    tree = parseText(source, options, memory) as Root;
    let node: Node | undefined = tree as Node;
    while (node && "children" in node && !/^(paragraph|heading|table)$/.test(node.type)) {
      node = node.children.at(-1);
    }
    if (!node || !/^(code|html)$/.test(node.type)) return;
    const { start, end } = node.position ?? {};
    const ended = CLOSED_FENCE.test(text.slice(start?.offset, end?.offset)) ||
      /\n\S/.test(text.slice(end?.offset));
    return ended ? undefined : node;
  }

  // An odd number of fences is a guess that saves a second parse.
  let verbatim = text.split("```").length % 2 ? undefined : read(text);
  if (verbatim?.type !== "code") {
    try {
      verbatim = read(mend(text, switchesOf(options)).replace(/(?<! ) $/, ""));
      verbatim &&= read(verbatim.type === "html" ? text.replace(HALF_TAG, "") : text);
    } catch {
      // The closing marks may have passed a limit. Any other error comes again.
      verbatim = read(text);
    }
  }

  const code = verbatim?.type === "code" && text.slice(verbatim.position?.start.offset);
  const word =
    /[!-\u2fff]*$/.exec(text.slice(Math.max(text.lastIndexOf(" "), text.length - 500)))![0];
  // The blocks may be the memory's, so they are copied.
  const settle = (nodes: Node[]): Node[] =>
    nodes.slice(0, -2).concat(
      ...nodes.slice(-2).map((node) => {
        if (node === verbatim && code && /^[`~]/.test(code)) return opened(node as Code, code);
        if (node.type === "link") return isGrowing(node, word) ? node.children : node;
        const isLast = "children" in node && node === nodes.at(-1);
        return isLast ? { ...node, children: settle(node.children) } as Node : node;
      }),
    );
  tree.children = settle(tree.children);
  return tree;
}

/** Code whose fence is open, less half a closing fence or half the name of a language. */
function opened(node: Code, written: string): Code {
  const value = written.endsWith(written[0])
    ? node.value.replace(/(^|\n) *[`~]+$/, "")
    : node.value;
  return {
    ...node,
    ...written.includes("\n") ? { value } : { lang: null, meta: null },
    open: true,
  };
}

/** Whether a link is a bare address within the text's last word. */
function isGrowing({ children: [first], position }: Parent, word: string): boolean {
  return first?.type === "text" && word.includes(first.value) &&
    first.position?.start.offset === position?.start.offset;
}
