import { blankLine } from "micromark-core-commonmark";
import { factorySpace } from "micromark-factory-space";
import { markdownSpace } from "micromark-util-character";
import type {
  Construct,
  ContainerState,
  State,
  Token,
  TokenizeContext,
  Tokenizer,
  TokenType,
} from "micromark-util-types";

const DESCRIPTION = "defListDescription" as TokenType;
const PREFIX = "defListDescriptionPrefix" as TokenType;
/** micromark looks past tokens of this name when it works out where a container ends. */
const INDENT = "listItemIndent";
const COLON = 58;
const TAB_SIZE = 4;
const AFTER_BLOCK = new Set(["content", "lineEnding", "lineEndingBlank", "linePrefix"]);

/** The offset of the colon that last ended a definition, and so needs no term of its own. */
const siblings = new WeakMap<TokenizeContext, number>();

/** The container of one definition. Its lines are indented as a list item's are (CommonMark 5.2). */
export function description(): Construct {
  const tokenize: Tokenizer = function (effects, ok, nok) {
    const state: ContainerState = this.containerState!;
    const indent = widthOfLast(this, "linePrefix");
    const done: State = (code) => {
      state.size = indent + this.sliceSerialize(effects.exit(PREFIX), true).length;
      return ok(code);
    };
    const oneSpace: State = (code) => {
      effects.consume(code);
      return done;
    };
    const afterColon: State = (code) =>
      markdownSpace(code)
        ? effects.check(blankLine, nok, effects.attempt(padding, done, oneSpace))(code)
        : nok(code);

    return (code) => {
      if (this.now().offset !== siblings.get(this) && !followsTerm(this)) return nok(code);
      effects.enter(DESCRIPTION, { _container: true });
      effects.enter(PREFIX);
      effects.consume(code);
      return afterColon;
    };
  };

  const resume: Tokenizer = function (effects, ok, nok) {
    const size = this.containerState!.size!;
    const before = this.events.length;
    const afterIndent: State = (code) => {
      if (this.events.length > before && widthOfLast(this, INDENT) === size) return ok(code);
      if (code === COLON) siblings.set(this, this.now().offset);
      return nok(code);
    };
    return effects.check(
      blankLine,
      factorySpace(effects, ok, INDENT, size + 1),
      factorySpace(effects, afterIndent, INDENT, size + 1),
    );
  };

  return {
    name: DESCRIPTION,
    tokenize,
    continuation: { tokenize: resume },
    exit: (effects) => void effects.exit(DESCRIPTION),
  };
}

/** The spaces after the colon. More than four are one space, and then indented code. */
const padding: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) =>
    factorySpace(effects, (code) => (markdownSpace(code) ? nok : ok)(code), INDENT, TAB_SIZE + 1),
};

function widthOfLast({ events }: TokenizeContext, type: TokenType): number {
  const last = events.at(-1);
  return last?.[1].type === type ? last[2].sliceSerialize(last[1], true).length : 0;
}

/**
 * Whether a paragraph of the same container stands above. micromark asks twice: first to learn if
 * it should end the open block, whose kind is not known until then, and again once it has.
 */
function followsTerm(context: TokenizeContext): boolean {
  // `interrupt` is a boolean only on a line that continues every open container.
  if (context.interrupt === undefined) return false;
  const flow = lineAbove(context)?._tokenizer;
  if (!flow) return false;
  const ended = flow.previous === null;
  if (!ended && context.interrupt) return true;
  // The definition's own first block interrupts nothing: a list in it may start at any number.
  if (ended) context.interrupt = undefined;
  return flow.events.findLast(([, { type }]) => !AFTER_BLOCK.has(type))?.[1].type === "paragraph";
}

/** The line that would be the term: at most one blank line up, with no container's edge between. */
function lineAbove(context: TokenizeContext): Token | undefined {
  const { events } = context;
  const { line } = context.now();
  for (let index = events.length - 1; index >= 0; index--) {
    const [kind, token] = events[index];
    if (token._container || token.type === "listItemPrefix") return;
    if (token.type !== "chunkFlow" || kind === "enter") continue;
    if (token.start.line < line - 2) return;
    const text = context.sliceSerialize(token);
    // A colon that found no term is no term for the next one.
    if (/[^ \t\n]/.test(text)) return /^[ \t]*:[ \t]/.test(text) ? undefined : token;
  }
}
