/** `*[HTML]: HyperText Markup Language` explains a word wherever the document uses it. */
import type { Extension as FromMarkdown } from "mdast-util-from-markdown";
import { decodeString } from "micromark-util-decode-string";
import type { Construct, Extension, State, TokenType } from "micromark-util-types";
import { endsLine } from "../../../syntax/line_end.ts";
import { verbatimAfter, type VerbatimElement } from "../../../syntax/smart_punctuation/verbatim.ts";
import type { Node, Root } from "../../../tree/nodes.ts";
import { rewrite, text, walk } from "../../../tree/walk.ts";
import { type AnyNode, asChild, roomToRepeat } from "./tree.ts";

/** The line that explains a word. It is in the parsed tree only. */
interface Definition {
  type: "abbreviationDefinition";
  label: string;
  title: string;
}

const DEFINITION = "abbreviationDefinition" as TokenType;
const ASTERISK = 42;
/** The bound on a label's length bounds the work at each word of the text. */
const LINE = /^\*\[((?:\\.|[^\\[\]]){1,60})\]:(.*)$/;

const definition: Construct = {
  tokenize(effects, ok, nok) {
    const inLine: State = (code) => {
      if (endsLine(code)) {
        const [, label] = LINE.exec(this.sliceSerialize(effects.exit(DEFINITION))) ?? [];
        return label?.trim() ? ok(code) : nok(code);
      }
      effects.consume(code);
      return inLine;
    };
    return (asterisk) => {
      effects.enter(DEFINITION);
      effects.consume(asterisk);
      return (code) => code === "[".charCodeAt(0) ? inLine(code) : nok(code);
    };
  },
};

export const ABBREVIATION: { micromark: Extension; fromMarkdown: FromMarkdown } = {
  micromark: { flow: { [ASTERISK]: definition } },
  fromMarkdown: {
    exit: {
      [DEFINITION](token): undefined {
        const [, label, title] = LINE.exec(this.sliceSerialize(token))!
          .map((written) => decodeString(written.trim()));
        const node: Definition = { type: "abbreviationDefinition", label, title };
        this.enter(node as never, token);
        this.exit(token);
      },
    },
  },
};

/** Takes the definitions out of the tree, and marks each use of their words in prose. */
export function markAbbreviations(tree: Root): void {
  const titles = new Map<string, string>();
  rewrite(tree, (child) => {
    const node = child as Node | Definition;
    if (node.type !== "abbreviationDefinition") return;
    if (!titles.has(node.label)) titles.set(node.label, node.title);
    return [];
  });
  if (titles.size === 0) return;
  const prose = proseOf(tree);
  const mark = createMarker(titles);
  rewrite(tree, (node) => node.type === "text" && prose.has(node) ? mark(node.value) : undefined);
}

/** The text nodes outside raw code, addresses and the names of sources. */
function proseOf(tree: Root): Set<AnyNode> {
  const prose = new Set<AnyNode>();
  let open: VerbatimElement | undefined;
  walk(tree as AnyNode, (node, parent) => {
    if (node.type === "citation" || node.type === "crossReference") return "skip";
    if (node.type === "html") open = verbatimAfter(node.value, open);
    if (node.type !== "text" || open) return;
    const isAddress = parent?.type === "link" && /[.:@]/.test(node.value) &&
      parent.url.endsWith(node.value);
    if (!isAddress) prose.add(node);
  });
  return prose;
}

/** A letter of a script that parts its words with spaces. */
const LETTER = String.raw`(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}_]`;
const WORD_OR_MARK = new RegExp(`(?:${LETTER}){1,100}|\\S`, "gu");
const INSIDE_WORD = new RegExp(`(?<=${LETTER})${LETTER}`, "uy");

function isInsideWord(value: string, index: number): boolean {
  INSIDE_WORD.lastIndex = index;
  return INSIDE_WORD.test(value);
}

function createMarker(titles: Map<string, string>): (value: string) => Node[] | undefined {
  const lengths = [...new Set([...titles.keys()].map(({ length }) => length))];
  lengths.sort((a, b) => b - a);
  const hasRoom = roomToRepeat();
  return (value) => {
    const nodes: Node[] = [];
    let done = 0;
    for (const { index } of value.matchAll(WORD_OR_MARK)) {
      if (index < done) continue;
      const label = lengths.map((length) => value.slice(index, index + length))
        .find((label) => titles.has(label) && !isInsideWord(value, index + label.length));
      if (!label || isInsideWord(value, index)) continue;
      const title = titles.get(label)!;
      if (!hasRoom(title)) break;
      if (index > done) nodes.push(text(value.slice(done, index)));
      nodes.push(asChild({ type: "abbreviation", title, children: [text(label)] }));
      done = index + label.length;
    }
    if (done === 0) return;
    return done < value.length ? [...nodes, text(value.slice(done))] : nodes;
  };
}
