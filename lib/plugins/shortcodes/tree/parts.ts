/** Parses one part of a text, such that it can use the links and footnotes that another defines. */
import type { Root } from "../../../tree/nodes.ts";
import type { Lines } from "../markers.ts";

const LABEL = /\[([^[\]]{1,200})\]/g;
const DEFINITION = /^[ \t>]*\[([^[\]\n]{1,200})\]:(?=[ \t]*\n?[ \t]*\S)/gm;

interface Part {
  tree: Root;
  /** The line of the whole text, for one of the tree. */
  lineOf(line: number): number;
}

export function partParser(whole: string, parse: (text: string) => Root): (part: Lines) => Part {
  const defined = labelsIn(whole, DEFINITION);
  return ({ text, lines }) => {
    const own = labelsIn(text, DEFINITION);
    // The parser reads `[a]` as a reference only if it meets a definition, so it is lent one.
    const lent = [...labelsIn(text, LABEL)].filter((label) => defined.has(label) && !own.has(label))
      .map((label) => `[${label}]: x\n\n`);
    // The rule keeps an indented start out of the last footnote.
    const head = lent.length ? `${lent.join("")}***\n\n` : "";
    const added = head.split("\n").length - 1;
    const tree = parse(head + text);
    tree.children = tree.children.filter(({ position }) =>
      !position || position.start.line > added
    );
    return { tree, lineOf: (line) => lines[line - added - 1] ?? lines.at(-1)! };
  };
}

function labelsIn(text: string, pattern: RegExp): Set<string> {
  return new Set(
    Array.from(text.matchAll(pattern), ([, label]) => label.toLowerCase().replace(/\s+/g, " ")),
  );
}
