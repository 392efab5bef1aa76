/**
 * The cache behind `<Markdown>`. It holds each tree as JSON text. So its size is known, it pins no
 * larger string that a document was cut from, and each render gets a tree that it alone can change.
 *
 * @module
 */
import type * as Mdast from "mdast";
import { createLru } from "../memory/lru.ts";
import type { Options, Parser, Reference } from "../options/options.ts";
import { grammarOf } from "./grammar.ts";
import { parserOf } from "./other_parser.ts";
import { parseText } from "./parse.ts";
import { addsSyntax } from "./unit.ts";

type Resolver = NonNullable<Options["resolveReference"]>;
type Answers = Map<string, ReturnType<Resolver>>;

interface Entry {
  tree: Mdast.Root;
  /** Each label that `resolveReference` was asked for, in order, and the gist of its answer. */
  asked: [label: string, gist: string][];
}

const MOST_BYTES = 32 * 1024 * 1024;
/** The cache's own record of an entry, and the headers of two strings. */
const ENTRY_BYTES = 256;

// A string takes at most two bytes for each of its units.
const entries = createLru<string, string>(
  MOST_BYTES,
  (json, key) => 2 * (key.length + json.length) + ENTRY_BYTES,
);

const parserNumbers = new WeakMap<Parser, number>();
let parserCount = 0;

/**
 * What to render in place of `text` and `options`, for the same result. That is the text itself if
 * a plugin adds syntax, since its code may read any state, and put anything in the tree.
 */
export function parseOnce(text: string, given: Options): [Mdast.Root | string, Options] {
  const { resolveReference: resolve } = given;
  if (given.plugins?.some(addsSyntax)) return [text, given];
  const answers: Answers = new Map();
  const ask = resolve && remembering(resolve, answers);
  const options = ask ? { ...given, resolveReference: ask } : given;

  let facts = [grammarOf(given).key, numberOf(parserOf(given))];
  while (true) {
    let made: Entry | undefined;
    const json = entries.obtain([JSON.stringify(facts), text].join("\n"), () => {
      const tree = parseText(text, options);
      made = { tree, asked: [...answers].map(([label, answer]) => [label, gistOf(answer)]) };
      return JSON.stringify(made);
    });
    const { tree, asked }: Entry = made ?? JSON.parse(json);
    const changed = made ? undefined : asked.find(([label, gist]) => gistOf(ask!(label)) !== gist);
    if (!changed) return [tree, options];
    // The tree for another answer is another entry.
    facts = [...facts, changed[0], gistOf(ask!(changed[0]))];
  }
}

/** Checking an entry must not make the resolver hear of a label twice in one render. */
function remembering(resolve: Resolver, answers: Answers): Resolver {
  return (label) => {
    if (!answers.has(label)) answers.set(label, resolve(label));
    return answers.get(label);
  };
}

function gistOf(answer: Reference | undefined | void): string {
  return answer ? JSON.stringify([answer.url, answer.title, answer.text]) : "";
}

function numberOf(parser: Parser | undefined): number {
  if (!parser) return 0;
  if (!parserNumbers.has(parser)) parserNumbers.set(parser, ++parserCount);
  return parserNumbers.get(parser)!;
}
