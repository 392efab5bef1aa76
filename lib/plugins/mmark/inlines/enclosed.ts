/** The syntax that citations, cross references, index entries and callouts have in common. */
import type { Extension as FromMarkdown } from "mdast-util-from-markdown";
import type { Construct, Extension, State, TokenizeContext, TokenType } from "micromark-util-types";
import { verbatimToken } from "../../../syntax/verbatim_token.ts";

/** A short stretch of text between two marks, in which Markdown's other marks mean nothing. */
export interface Enclosed {
  /** The name of its token. */
  name: string;
  open: string;
  close: string;
  /** The node for what stands between the marks, or nothing if it only resembles one. */
  read(content: string): { type: string } | undefined;
  /** Whether other syntax has a better claim to the same text. */
  yields?(content: string, context: TokenizeContext): boolean;
  /** What must not come next. */
  notBefore?: Construct;
}

const EXCLAMATION_MARK = 33;
const BACKSLASH = 92;

/** The extensions that read it. */
export function enclosed(syntax: Enclosed): { micromark: Extension; fromMarkdown: FromMarkdown } {
  const { name, open, read } = syntax;
  const construct = constructOf(syntax);
  const text = { [open.charCodeAt(0)]: construct };
  if (open.startsWith("[")) text[EXCLAMATION_MARK] = exclamationBefore(construct);
  return {
    micromark: { text },
    fromMarkdown: {
      enter: {
        [name](token): undefined {
          this.enter(read(contentOf(this.sliceSerialize(token), syntax)) as never, token);
          this.buffer();
        },
      },
      exit: {
        [name](token): undefined {
          this.resume();
          this.exit(token);
        },
      },
    },
  };
}

/** Keeps the `!` of `Never![@a]` from starting an image, which would take the bracket. */
function exclamationBefore(construct: Construct): Construct {
  return {
    tokenize: (effects, ok, nok) => (mark) => {
      effects.enter("data");
      effects.consume(mark);
      effects.exit("data");
      return effects.check(construct, ok, nok);
    },
  };
}

function contentOf(written: string, { open, close }: Enclosed): string {
  return written.slice(open.length, -close.length).replace(/[ \t\n]+/g, " ");
}

/** Each opening mark may read this far ahead, which keeps the time linear. */
const MAX_LENGTH = 500;

function constructOf(syntax: Enclosed): Construct {
  const { open, close, notBefore } = syntax;
  const type = syntax.name as TokenType;
  return {
    tokenize(effects, ok, nok) {
      let length = 0;
      let closed = 0;
      let escaped = false;
      const token = verbatimToken(effects, type);
      const end: State = (code) => {
        token.end();
        const content = contentOf(this.sliceSerialize(this.events.at(-1)![1]), syntax);
        // An odd backtick may open a code span, which binds more tightly (CommonMark 6.1).
        const cutsCode = content.split("`").length % 2 === 0;
        if (cutsCode || !syntax.read(content) || syntax.yields?.(content, this)) return nok(code);
        return notBefore ? effects.check(notBefore, nok, ok)(code) : ok(code);
      };
      const inside: State = (code) => {
        if (code === null || length === MAX_LENGTH) return nok(code);
        const opening = length < open.length;
        if (opening && code !== open.charCodeAt(length)) return nok(code);
        if (!opening && !escaped && code === open.charCodeAt(0)) return nok(code);
        length++;
        closed = !escaped && code === close.charCodeAt(closed) ? closed + 1 : 0;
        escaped = !escaped && code === BACKSLASH;
        token.take(code);
        return closed === close.length ? end : inside;
      };
      return inside;
    },
  };
}

/** Cuts `written` at each `mark` that has no backslash before it. The escapes stay. */
export function splitAt(written: string, mark: string): string[] {
  const parts = [""];
  for (const [piece] of written.matchAll(/\\.|./gs)) {
    if (piece === mark) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts;
}
