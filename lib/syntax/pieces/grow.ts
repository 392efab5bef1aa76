/**
 * Most updates of a growing text add plain words to its last paragraph, or lines to its open fence.
 * Those can start or end no syntax, so the last node is lengthened without the parser.
 *
 * @module
 */
import { countLines } from "../../text/lines.ts";
import type { Node, Parent, Root } from "../../tree/nodes.ts";

/** What may start or end inline syntax, a bare address, a hard break or a block. */
const NOT_PLAIN = /[\t\0*_~`[\]<>&\\|@)]|:\/|www\.|\s\n|\n *[^ \p{L}]|\s$/iu;
/** What may close a fence. The parser also drops a last line end, and replaces a NUL. */
const NOT_CODE = /```|~~~|\0|\n\s*$/;

/** The tree of `text` and `added`, given that of `text` in GFM, if the parser is not needed for it. */
export function grow(tree: Root, text: string, added: string): Root | undefined {
  const whole = text + added;
  const end = {
    line: tree.position!.end.line + countLines(added),
    column: whole.length - whole.lastIndexOf("\n"),
    offset: whole.length,
  };

  function lengthen(node: Node | undefined, parent?: Parent): Node | undefined {
    if (node?.position?.end.offset !== text.length) return;
    const position = { start: node.position.start, end };
    if ("children" in node) {
      const last = lengthen(node.children.at(-1), node);
      return last && { ...node, children: node.children.with(-1, last), position } as Node;
    }
    const more = node.type === "code"
      ? moreCode(text, added, position.start.offset!)
      : node.type === "text" && parent!.type === "paragraph" && moreWords(text, added);
    if (more) return { ...node, value: (node as { value: string }).value + more, position } as Node;
  }
  return lengthen(tree) as Root | undefined;
}

function moreWords(text: string, added: string): string | false {
  // What the last word is may depend on what follows it. A line without a letter may be a marker.
  const word = text.slice(Math.max(text.lastIndexOf(" "), text.lastIndexOf("\n")) + 1);
  // Any words may make or unmake a definition.
  return /\p{L}/u.test(word) && !NOT_PLAIN.test(word + added) && !text.includes("]:") &&
    added.replace(/\n +/g, "\n");
}

/** For the code that starts at `start`. Each of its lines loses the indent of the fence. */
function moreCode(text: string, added: string, start: number): string | false {
  const indent = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const line = text.lastIndexOf("\n");
  const lines = text.slice(line) + added;
  const isIndented = !/[^ ]/.test(indent) &&
    !(indent && new RegExp(`\\n(?!${indent} *\\S|\\n)`).test(lines));
  return line > start && /[`~]/.test(text[start]) && isIndented && !NOT_CODE.test(lines) &&
    /\S/.test(text.slice(line)) && added.replaceAll(`\n${indent}`, "\n");
}
