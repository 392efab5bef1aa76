/**
 * Reads the plainest HTML, as most is, in a fraction of the time that parse5's tokenizer takes. It
 * stops at the first token that has any other form, and leaves the rest to that one.
 *
 * @module
 */
import { html, Token, type TokenHandler } from "parse5";

export interface PlainHandler extends Pick<TokenHandler, "onComment"> {
  /** Returns `false` to leave a tag, and all after it, unread. */
  onTag(token: Token.TagToken, start: number): boolean;
  onText(chars: string): void;
}

/** What the tokenizer would replace, wherever it stood (HTML, "Preprocessing the input stream"). */
const REPLACED = /[\0\r]/;

const TAG_NAME = /[a-z][a-z\d-]*/y;
const ATTRIBUTE = /[ \t\n]+([a-z][a-z\d:-]*)(?:="([^"]*)"|='([^']*)')?/y;
const TAG_END = /[ \t\n]*\/?>/y;
const COMMENT = /<!--(?!-?>)([^]*?)--/y;

/** A tag with more is left to the tokenizer that counts the work of comparing them. */
const MAX_ATTRIBUTES = 20;

const OTHER_REFERENCE = /&(?!(?:amp|lt|gt|quot|#39|#x27);| )/;
const REFERENCE = /&[^; ]+;/g;
const CHARACTERS: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&#39;": "'",
  "&#x27;": "'",
};

/** Hands over the tokens at the start of `source`, and returns the offset at which they end. */
export function readPlainTokens(source: string, handler: PlainHandler): number {
  if (REPLACED.test(source)) return 0;
  let done = 0;
  while (done < source.length) {
    const read = source[done] !== "<" ? readText : source[done + 1] === "!" ? readComment : readTag;
    const end = read(source, done, handler);
    if (end === undefined) break;
    done = end;
  }
  return done;
}

export function tagToken(type: Token.TagToken["type"], tagName: string): Token.TagToken {
  return {
    type,
    tagName,
    tagID: html.getTagID(tagName),
    selfClosing: false,
    ackSelfClosing: false,
    attrs: [],
    location: null,
  };
}

function readText(source: string, start: number, handler: PlainHandler): number | undefined {
  const next = source.indexOf("<", start);
  const end = next < 0 ? source.length : next;
  const chars = decode(source.slice(start, end));
  if (chars === undefined) return;
  handler.onText(chars);
  return end;
}

function readComment(source: string, start: number, handler: PlainHandler): number | undefined {
  COMMENT.lastIndex = start;
  const data = COMMENT.exec(source)?.[1];
  const end = COMMENT.lastIndex;
  if (data === undefined || source[end] !== ">") return;
  handler.onComment({ type: Token.TokenType.COMMENT, data, location: null });
  return end + 1;
}

function readTag(source: string, start: number, handler: PlainHandler): number | undefined {
  const isEnd = source[start + 1] === "/";
  const from = TAG_NAME.lastIndex = start + (isEnd ? 2 : 1);
  if (!TAG_NAME.test(source)) return;
  let at = TAG_NAME.lastIndex;
  const type = isEnd ? Token.TokenType.END_TAG : Token.TokenType.START_TAG;
  const token = tagToken(type, source.slice(from, at));
  while (source[at] !== ">" && token.attrs.length < MAX_ATTRIBUTES) {
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(source);
    if (!match) break;
    const name = match[1];
    const value = decode(match[2] ?? match[3] ?? "");
    if (value === undefined || Token.getTokenAttr(token, name) !== null) return;
    token.attrs.push({ name, value });
    at = ATTRIBUTE.lastIndex;
  }
  TAG_END.lastIndex = at;
  if (!TAG_END.test(source)) return;
  const end = TAG_END.lastIndex;
  token.selfClosing = source[end - 2] === "/";
  return handler.onTag(token, start) ? end : undefined;
}

/** Nothing, if the text has any but the commonest character references. */
function decode(text: string): string | undefined {
  if (!text.includes("&")) return text;
  if (!OTHER_REFERENCE.test(text)) return text.replace(REFERENCE, (found) => CHARACTERS[found]);
}
