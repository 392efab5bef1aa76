/** `2^10^` and `H~2~O`, by Pandoc's rule: a space between the marks must be escaped. */
import type * as Mdast from "mdast";
import type { CompileContext } from "mdast-util-from-markdown";
import type { Construct, Event, Token, TokenizeContext, TokenType } from "micromark-util-types";
import { walk } from "../tree/walk.ts";
import { pushSpan } from "./spans.ts";
import type { Syntax } from "./unit.ts";

const CARET = 94;
const TILDE = 126;

/** A `^` or `~` that is not paired yet. */
export const SCRIPT_MARK = "scriptMark" as TokenType;

const scriptMark: Construct = {
  tokenize(effects, ok, nok) {
    const afterTilde = this.previous === TILDE && this.events.at(-1)?.[1].type === "data";
    return (mark) => {
      effects.enter(SCRIPT_MARK);
      effects.consume(mark);
      effects.exit(SCRIPT_MARK);
      // Longer runs of tildes are strikethrough's.
      return (next) => mark === TILDE && (afterTilde || next === TILDE) ? nok(next) : ok(next);
    };
  },
  resolveAll: pairMarks,
};

/** Changes `events` in place, since micromark holds on to the array. */
function pairMarks(events: Event[], context: TokenizeContext): Event[] {
  if (!events.some(([, token]) => token.type === SCRIPT_MARK)) return events;
  /** Where the waiting `^` and `~` stand in `events`. */
  const openers = new Map<string, number>();
  const marks: Token[] = [];
  let brackets = 0;
  for (const event of events.splice(0)) {
    events.push(event);
    const [kind, token] = event;
    if (kind === "enter") continue;
    if (token.type === "lineEnding") openers.clear();
    if (token.type === "data" && openers.size > 0) {
      const text = context.sliceSerialize(token);
      // A bracket that was opened outside ends the wait, or `[^a][^b]` would hold a superscript.
      for (const [bracket] of text.matchAll(/[[\]]/g)) {
        if ((brackets += bracket === "[" ? 1 : -1) < 0) openers.clear();
      }
      if (/(?<!\\) |\t/.test(text)) openers.clear();
    }
    if (token.type !== SCRIPT_MARK) continue;

    marks.push(token);
    const mark = context.sliceSerialize(token);
    const here = events.length - 2;
    const start = openers.get(mark);
    if (start === undefined || start + 2 === here) {
      if (openers.size === 0) brackets = 0;
      openers.set(mark, here);
      continue;
    }
    const taken = events.splice(start);
    const type = (mark === "^" ? "superscript" : "subscript") as TokenType;
    pushSpan(events, type, [taken[0][1], token], taken.slice(2, -2), context);
    for (const [other, index] of openers) if (index >= start) openers.delete(other);
  }
  for (const token of marks) token.type = "data";
  return events;
}

function enter(this: CompileContext, token: Token): undefined {
  this.enter({ type: token.type, children: [] } as Mdast.Nodes, token);
}

function exit(this: CompileContext, token: Token): undefined {
  walk(this.stack.at(-1) as Mdast.Nodes, (node) => {
    if (node.type === "text") node.value = node.value.replaceAll("\\ ", "\u00A0");
  });
  this.exit(token);
}

export function superSubscript(): Syntax {
  return {
    needed: (source) => /[\^~]/.test(source),
    micromark: {
      text: { [CARET]: scriptMark, [TILDE]: scriptMark },
      insideSpan: { null: [scriptMark] },
    },
    fromMarkdown: {
      enter: { superscript: enter, subscript: enter },
      exit: { superscript: exit, subscript: exit },
    },
  };
}
