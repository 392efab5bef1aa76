/** Ways to end a link or an image beyond CommonMark's. They are tried first, at each `]`. */
import { labelEnd } from "micromark-core-commonmark";
import { factoryLabel } from "micromark-factory-label";
import { factorySpace } from "micromark-factory-space";
import { markdownLineEnding } from "micromark-util-character";
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  TokenizeContext,
  TokenType,
} from "micromark-util-types";
import type { Extensions } from "../options/presets.ts";

const SPACE = 32;
const LEFT_BRACKET = 91;
const RIGHT_BRACKET = 93;
/** CommonMark 6.3. */
const LONGEST_LABEL = 999;
const ALERT = /^!(?:note|tip|important|warning|caution)$/i;

/** Reads what follows the `]`. `text` gives the link's own text, unless no label is that long. */
type Target = (
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State,
  text: () => string,
) => State;

/** Makes a token of one character. */
export function mark(effects: Effects, type: TokenType, code: Code): void {
  effects.enter(type);
  effects.consume(code);
  effects.exit(type);
}

/** Closes the innermost open bracket if `target` matches. If not, CommonMark has its turn. */
export function linkEnd(target: Target): Extension {
  const construct: Construct = {
    resolveTo: labelEnd.resolveTo,
    resolveAll: labelEnd.resolveAll,
    tokenize(effects, ok, nok) {
      const openers = this._labelStarts ?? [];
      while (openers.at(-1)?._balanced) openers.pop();
      const opener = openers.at(-1);
      if (!opener || opener._inactive) return nok;

      const span = { start: opener.end, end: this.now() };
      const length = span.end.offset - span.start.offset;
      const text = (): string => length && length <= LONGEST_LABEL ? this.sliceSerialize(span) : "";
      const close: State = (code) => {
        openers.pop();
        return ok(code);
      };
      return (code) => {
        effects.enter("labelEnd");
        mark(effects, "labelMarker", code);
        effects.exit("labelEnd");
        return target.call(this, effects, close, nok, text);
      };
    },
  };
  return { text: { [RIGHT_BRACKET]: construct } };
}

/**
 * `[text][label]` and `[label][]`, for each label that `resolves`. Under `classicSyntax` the halves
 * may be apart as in Markdown.pl: by one space, a line break, or both.
 */
export function referenceEnd(
  { alerts, classicSyntax, footnotes }: Extensions,
  resolves: (label: string, context: TokenizeContext) => boolean,
): Extension {
  return linkEnd(function (effects, ok, nok, text) {
    const decide = (label: string, code: Code): State | undefined => {
      const isLabel = /[^ \t\n]/.test(label) && !(footnotes && label.startsWith("^"));
      return isLabel && resolves(label, this) ? ok(code) : nok(code);
    };
    const full = factoryLabel.call(
      this,
      effects,
      (code) => decide(this.sliceSerialize(this.events.at(-1)![1]).slice(1, -1), code),
      nok,
      "reference",
      "referenceMarker",
      "referenceString",
    );
    const reference: State = (code) =>
      code === LEFT_BRACKET
        ? effects.attempt(emptyBrackets, (code) => decide(text(), code), full)(code)
        : nok(code);
    const lineBreak: State = (code) => {
      if (!markdownLineEnding(code)) return reference(code);
      if (alerts && ALERT.test(text())) return nok(code);
      mark(effects, "lineEnding", code);
      return factorySpace(effects, reference, "linePrefix");
    };
    const space: State = (code) => {
      if (code !== SPACE) return lineBreak(code);
      mark(effects, "whitespace", code);
      return lineBreak;
    };
    return classicSyntax ? space : reference;
  });
}

const emptyBrackets: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (code) => {
    effects.enter("reference");
    mark(effects, "referenceMarker", code);
    return (code) => {
      if (code !== RIGHT_BRACKET) return nok(code);
      mark(effects, "referenceMarker", code);
      effects.exit("reference");
      return ok;
    };
  },
};
