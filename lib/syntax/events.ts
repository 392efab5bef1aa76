/** `fromMarkdown` in two steps, so that the limits are checked before any inline mark is read. */
import { type Extension as MdastExtension, fromMarkdown } from "mdast-util-from-markdown";
import { parse, preprocess } from "micromark";
import type { Chunk, Construct, Event, Extension, ParseContext } from "micromark-util-types";
import { type Bounds, checkInlines, lineWriter } from "../limits/check_blocks.ts";
import { checkDepth } from "../limits/depth.ts";
import { lineEnd } from "../limits/lines.ts";
import type { Root } from "../tree/nodes.ts";
import { giveSource } from "./look_ahead.ts";

/** An extension that changes the characters of each line before they are tokenized. */
export interface LineExtension extends Extension {
  typecaseLine?: { null: ((chunks: Chunk[]) => Chunk[])[] };
}

/**
 * micromark 4.0.3 copies all events so far whenever an item or a quote ends. So we take those of
 * earlier lines away from it until the end, and leave it at least this many lines to look back on.
 */
const LINES_IN_VIEW = 16;

/** The tree of a text. `afterBlocks` gets the parser once it has found the blocks and their labels. */
export function readTree(
  source: string,
  extensions: Extension[],
  mdastExtensions: MdastExtension[],
  bounds: Bounds,
  afterBlocks?: (parser: ParseContext) => void,
): Root {
  // `fromMarkdown` takes only text, so it gets one character, which resolves to the events.
  const standIn: Construct = {
    resolveAll(_, { parser }): Event[] {
      parser.constructs = constructsOf(extensions);
      const events = readBlocks(source, parser, bounds);
      afterBlocks?.(parser);
      return events;
    },
    exit: () => undefined,
    tokenize: (effects, ok) => (code) => {
      effects.enter("data");
      effects.consume(code);
      effects.exit("data");
      return ok;
    },
  };
  // The first transform, because the others recurse.
  const bounded: MdastExtension = {
    transforms: [(tree) => checkDepth(tree as Root, bounds.depth)],
  };
  return fromMarkdown("a", {
    extensions: [{ document: { null: [standIn] } }],
    mdastExtensions: [bounded, ...mdastExtensions],
  }) as Root;
}

/** What one list of extensions merges into, and the longer lists by their next extension. */
type Merged = WeakMap<Extension, Merged> & { constructs?: ParseContext["constructs"] };

const merged: Merged = new WeakMap();

/** Merging takes as long as reading a short paragraph, so it is done once for each list. */
function constructsOf(extensions: Extension[]): ParseContext["constructs"] {
  const entry = extensions.reduce<Merged>(
    (entry, next) => entry.get(next) ?? entry.set(next, new WeakMap()).get(next)!,
    merged,
  );
  return entry.constructs ??= parse({ extensions }).constructs;
}

function readBlocks(source: string, parser: ParseContext, bounds: Bounds): Event[] {
  giveSource(parser, source);
  const [change] = (parser.constructs as LineExtension).typecaseLine?.null ?? [];
  const document = parser.document();
  const write = lineWriter(document, bounds);
  const toChunks = preprocess();
  const earlier: Event[][] = [];
  let inView = 0;
  for (let start = 0, end, number = 1; start <= source.length; start = end + 1, number++) {
    end = lineEnd(source, start);
    const isLast = end === source.length;
    if (isLast) document.events = [...earlier, document.events].flat();
    else if (number % LINES_IN_VIEW === 0 && document.events.at(-1)?.[1].type === "chunkFlow") {
      earlier.push(document.events.splice(0, inView));
      inView = document.events.length;
    }
    const text = source.slice(start, end + 1);
    const chunks = toChunks(text, undefined, isLast);
    write(text, change?.(chunks) ?? chunks);
  }
  checkInlines(source, document, bounds);
  return document.events;
}
