/**
 * Most updates of a growing text add plain words to its last paragraph, or lines to its open fence.
 * Those can start or end no syntax, so the last node is lengthened without the parser.
 *
 * @module
 */
import type { Text } from "mdast";
import { countLines } from "../../text/lines.ts";
import type { Node, Parent, Root } from "../../tree/nodes.ts";
import type { Position } from "./positions.ts";

/** What may start or end inline syntax, a bare address, a hard break or a block. */
const NOT_PLAIN = /[\t\0*_~`[\]<>&\\|@)#]|:\/|www\.|\s\n|\n *[^ \p{L}]|\s$/iu;
/** What may close a fence. The parser also drops a last line end, and replaces a NUL. */
const NOT_CODE = /```|~~~|\0|\n\s*$/;

/**
 * The tree of `whole` in GFM, given that of its start, if the parser is not needed for it. With a
 * `probe`, it must also be plain that a cut below it is sound.
 */
export function grow(tree: Root, whole: string, probe: string): Root | undefined {
  const last = tree.children.at(-1);
  const text = whole.slice(0, last?.position!.end.offset);
  const rest = whole.slice(text.length);
  // Line ends after the last word are part of no node.
  const added = rest.replace(/\n\n?$/, "");
  if (probe && !(/^(?:para|head)/.test(last?.type!) && rest === `${added}\n\n`)) return;
  const end = endOf(text + added);

  function lengthen(node?: Node, parent?: Parent): Node | undefined {
    if (node?.position?.end.offset !== text.length) return;
    const position = { start: node.position.start, end };
    if ("children" in node) {
      const last = lengthen(node.children.at(-1), node);
      return last && { ...node, children: node.children.with(-1, last), position } as Node;
    }
    const more = node.type === "code"
      ? added === rest && moreCode(text, added, position.start.offset!)
      : node.type === "text" &&
        (parent!.type === "paragraph" || (parent!.type === "heading" && !added.includes("\n"))) &&
        moreWords(text, added);
    if (more !== false) return { ...node, value: (node as Text).value + more, position } as Node;
  }
  const grown = lengthen(last);
  const position = { start: tree.position!.start, end: endOf(whole) };
  return grown && { ...tree, children: tree.children.with(-1, grown), position };
}

function endOf(text: string): Position["end"] {
  const { length } = text;
  return { line: countLines(text) + 1, column: length - text.lastIndexOf("\n"), offset: length };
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
