/** The syntax that citations, cross references, index entries and callouts have in common. */
import type { Extension as FromMarkdown } from "mdast-util-from-markdown";
import { markdownLineEnding } from "micromark-util-character";
import type { Construct, Extension, State, TokenizeContext, TokenType } from "micromark-util-types";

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

const PIECE = "enclosedPiece" as TokenType;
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
      let inPiece = false;
      const end: State = (code) => {
        effects.exit(PIECE);
        const content = contentOf(this.sliceSerialize(effects.exit(type)), syntax);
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
        if (length++ === 0) effects.enter(type);
        closed = !escaped && code === close.charCodeAt(closed) ? closed + 1 : 0;
        escaped = !escaped && code === BACKSLASH;
        // micromark needs a token of its own for each line, and for each line's end.
        const endsLine = markdownLineEnding(code);
        if (endsLine && inPiece) effects.exit(PIECE);
        if (endsLine || !inPiece) effects.enter(endsLine ? "lineEnding" : PIECE);
        effects.consume(code);
        if (endsLine) effects.exit("lineEnding");
        inPiece = !endsLine;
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
