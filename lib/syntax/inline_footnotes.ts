/**
 * `^[a note]`. Its `[` is read as the start of a link like any other, so CommonMark's rules say
 * which `]` matches it; at that `]`, the note takes the link's place.
 */
import type * as Mdast from "mdast";
import type {
  Code,
  Construct,
  Event,
  Token,
  TokenizeContext,
  TokenType,
} from "micromark-util-types";
import type { Node, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { pushSpan } from "./spans.ts";
import { SCRIPT_MARK } from "./super_subscript.ts";
import type { Carried, Syntax } from "./unit.ts";

const LEFT_PARENTHESIS = 40;
const LEFT_BRACKET = 91;
const RIGHT_BRACKET = 93;
const CARET = 94;
const NOTE = "inlineFootnote" as TokenType;
const NOTE_END = "inlineFootnoteEnd" as TokenType;

/** Each level of notes within notes reads its content again. */
const MAX_DEPTH = 16;
/** The start of a link is a token that holds one other. */
const EVENTS_OF_BRACKET = 4;

/** For each run of text, the brackets that follow a caret: their place in events and source. */
const waiting = new WeakMap<TokenizeContext, { index: number; offset: number }[]>();

const opening: Construct = {
  tokenize(_effects, _ok, nok) {
    const before = this.events.at(-1)?.[1].type;
    if (this.previous === CARET && (before === "data" || before === SCRIPT_MARK)) {
      const opener = { index: this.events.length, offset: this.now().offset };
      waiting.set(this, [...waiting.get(this) ?? [], opener].slice(-MAX_DEPTH));
    }
    return nok;
  },
};

const closing: Construct = {
  tokenize(effects, ok, nok) {
    if (!closesNote(this)) return nok;
    const { index } = waiting.get(this)!.at(-1)!;
    const content = { start: this.events[index][1].end, end: this.now() };
    return (bracket) => {
      effects.enter(NOTE_END);
      effects.consume(bracket);
      effects.exit(NOTE_END);
      // `^[text](url)` is a caret and a link, as in CommonMark.
      return (next) =>
        next === LEFT_PARENTHESIS || isCharacterClass(this, content, next) ? nok(next) : ok(next);
    };
  },
  resolveTo(events, context) {
    const taken = events.splice(waiting.get(context)!.pop()!.index);
    taken[0][1]._balanced = true;
    const marks: [Pick<Token, "start">, Token] = [takeCaret(events), taken.at(-1)![1]];
    // The `]` keeps its token: micromark never gets past a line that has only one event.
    pushSpan(events, NOTE, marks, taken.slice(EVENTS_OF_BRACKET), context);
    return events;
  },
};

/** Longer than the character classes that people write. */
const LONGEST_CLASS = 80;
/** Only ranges, escapes and punctuation. */
const CLASS = /^(?:[\p{L}\d]-[\p{L}\d]|\\[a-z]|[ -/:-@[-`{-~])+$/iu;

/** In `^[a-z]` and `^[aeiou]+`, the caret and the brackets are a regular expression's. */
function isCharacterClass(
  context: TokenizeContext,
  span: Pick<Token, "start" | "end">,
  next: Code,
): boolean {
  if (span.end.offset - span.start.offset > LONGEST_CLASS) return false;
  const content = context.sliceSerialize(span);
  const isRepeated = next !== null && next > 0 && "+{$".includes(String.fromCharCode(next));
  return CLASS.test(content) || (isRepeated && !/\p{L}\s+\p{L}/u.test(content));
}

function isOpenBracket([, token]: Event): boolean {
  return (token.type === "labelLink" || token.type === "labelImage") && !token._balanced;
}

/** Whether the nearest open bracket follows a caret, and has something after it. */
function closesNote(context: TokenizeContext): boolean {
  const { events } = context;
  const openers = waiting.get(context) ?? [];
  for (; openers.length > 0; openers.pop()) {
    const { index, offset } = openers.at(-1)!;
    if (events[index]?.[1].start.offset !== offset || !isOpenBracket(events[index])) continue;
    const content = index + EVENTS_OF_BRACKET;
    return content < events.length && events.findLastIndex(isOpenBracket) < content;
  }
  return false;
}

/** Cuts the last character from `events`. */
function takeCaret(events: Event[]): Pick<Token, "start"> {
  const token = events.at(-1)![1];
  const { column, offset, _bufferIndex } = token.end;
  const start = { ...token.end, column: column - 1, offset: offset - 1 };
  start._bufferIndex = _bufferIndex - 1;
  if (token.start.offset === start.offset) events.length -= 2;
  else token.end = start;
  return { start };
}

/** Moves each note's text out of its mark, into a definition at the end of the document. */
function defineNotes(tree: Root, _: string, carried: Carried): void {
  const marks: (Mdast.FootnoteReference & Partial<Mdast.Parent>)[] = [];
  walk(tree as Mdast.Root, (node) => {
    if (node.type === "footnoteReference" && "children" in node) marks.push(node as never);
  });
  marks.forEach((mark) => {
    carried.notes = Number(carried.notes ?? 0) + 1;
    // No label that an author writes can hold a space.
    const identifier = mark.identifier = `inline ${carried.notes}`;
    const { children, position } = mark;
    delete mark.children;
    const paragraph = { type: "paragraph", children, position: structuredClone(position) };
    const note = { type: "footnoteDefinition", identifier, inline: true, children: [paragraph] };
    tree.children.push(note as unknown as Node);
  });
}

export function inlineFootnotes(): Syntax {
  return {
    needed: (source) => source.includes("^["),
    inertIn: ["code", "html"],
    micromark: { text: { [LEFT_BRACKET]: opening, [RIGHT_BRACKET]: closing } },
    fromMarkdown: {
      canContainEols: ["footnoteReference"],
      enter: {
        [NOTE](token): undefined {
          const mark = { type: "footnoteReference", identifier: "", inline: true, children: [] };
          this.enter(mark as Mdast.FootnoteReference, token);
        },
      },
      exit: {
        [NOTE](token): undefined {
          this.exit(token);
        },
      },
    },
    refine: defineNotes,
  };
}
