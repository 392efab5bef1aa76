/**
 * Feeds parse5's tree builder token by token. Each raw piece is tokenized on its own, so an
 * unfinished tag or comment cannot swallow the Markdown after it.
 *
 * parse5 exports `Parser` without promising that it stays the same, so `deno.json` takes only
 * patches of the version that the tests ran on.
 *
 * @module
 */
import {
  type DefaultTreeAdapterTypes as Dom,
  html,
  InsertionMode,
  Token,
  TokenizerMode,
} from "parse5";
import type { Literal, Node } from "../../tree/nodes.ts";
import type { Bounds } from "../escape_html.ts";
import { createBoundedParser } from "./bounded_parser.ts";
import { readPlainTokens, tagToken } from "./plain_tokens.ts";
import { lineCounter, type Place, textBetween } from "./source_text.ts";
import { isHtmlTag, swallows, type Tag } from "./tags.ts";

/**
 * How to read a tag, where a browser's way would lose words: as `text`; as an `empty` element; or as
 * one that is `unclosed`, and so ends before any words that it could not show.
 */
export interface Repair extends Pick<Tag, "start" | "end"> {
  as: "text" | "empty" | "unclosed";
}

export interface Setting {
  /** The Markdown, if the tree came with it. */
  source?: string;
  /** The tags named in `elements`. */
  overridden: ReadonlySet<string>;
  /** For each piece of raw HTML, in order. */
  repairs: ReadonlyMap<Node, Repair[]>;
  bounds: Bounds;
  /** Whether `html` is `"trust"`. */
  trust: boolean;
}

/** A Markdown node. If it is see-through, its children were sent too. */
export interface StandIn {
  node: Node;
  seeThrough: boolean;
  /** The blocks below it, if it stands for these too. */
  followers?: Node[];
}

/** A tag that the author wrote. */
export interface RawTag {
  line?: number;
  sourceText?: string;
  component?: boolean;
}

/**
 * Where each element came from, by its list of attributes. That list is the one thing that the tree
 * builder keeps when it reopens or splits an element, and no author can forge it.
 */
export type Origins = Map<Token.Attribute[], StandIn | RawTag>;

export interface HtmlStream {
  origins: Origins;
  raw(node: Literal<"html">): void;
  text(chars: string): void;
  open(tagName: string, standIn: StandIn): void;
  close(tagName: string): void;
  /** Whether an element that holds only text, such as `<script>`, is open. */
  inText(): boolean;
  inLink(): boolean;
  /** Whether no element is open, or waits to be opened again. */
  isAtRest(): boolean;
  end(): Dom.ParentNode;
}

/** Tags that an enclosing end tag does not close. In prose they are mostly mentioned, not meant. */
const BARRIERS: ReadonlySet<string> = new Set([
  "applet",
  "button",
  "marquee",
  "object",
  "select",
  "template",
]);

/** Words that stand directly in one of these are hidden, or are moved above it. */
const SHOWS_NO_WORDS = /^(?:audio|canvas|datalist|meter|object|progress|select|table|video)$/;
const PART_OF_TABLE = /^(?:colgroup|tbody|tfoot|thead|tr)$/;

const WORDS = /[^ \t\n\f]/;

export function createHtmlStream({ source, overridden, repairs, bounds }: Setting): HtmlStream {
  let line: number | undefined;
  /** That of the tag which is being read. */
  let repair: Repair | undefined;
  /** By how much the tokenizer's offsets exceed those in the piece which is being read. */
  let added = 0;
  /** By their lists of attributes. */
  const neverClosed = new Set<Token.Attribute[]>();
  const { parser, root, createTokenizer } = createBoundedParser(bounds, () => line);
  const origins: Origins = new Map();
  const unclosed = new Map<string, { tag: RawTag; from: Place }[]>();
  /** For each open stand-in, the barriers that were opened in it. */
  const barriers: string[][] = [];
  const inText = (): boolean => parser.insertionMode === InsertionMode.TEXT;

  function sendEndTag(name: string): void {
    parser.onEndTag(tagToken(Token.TokenType.END_TAG, name));
  }

  /** A `<script>` left open in a paragraph ends with the paragraph. Any end tag closes it. */
  function leaveText(): void {
    if (inText()) sendEndTag("textarea");
  }

  /** Ends the elements that would hide the words which come next, unless the author ends them. */
  function makeRoomForWords(): void {
    const { items } = parser.openElements;
    for (let top = parser.openElements.stackTop; neverClosed.size > 0 && top > 0; top--) {
      const { tagName, attrs } = items[top] as Dom.Element;
      if (PART_OF_TABLE.test(tagName)) continue;
      if (!SHOWS_NO_WORDS.test(tagName) || !neverClosed.delete(attrs)) return;
      sendEndTag(tagName);
    }
  }

  function sendWords(token: Token.CharacterToken): void {
    makeRoomForWords();
    parser.onCharacter(token);
  }

  function sendText(chars: string): void {
    if (WORDS.test(chars)) sendWords({ type: Token.TokenType.CHARACTER, chars, location: null });
    else {
      const type = Token.TokenType.WHITESPACE_CHARACTER;
      parser.onWhitespaceCharacter({ type, chars, location: null });
    }
  }

  /** `<Link>` and `<Image>` are components, to which HTML's rules for those names do not apply. */
  function isComponentTag({ tagName, location }: Token.TagToken, node: Literal<"html">): boolean {
    if (!overridden.has(tagName)) return false;
    const start = location!.startOffset - added;
    return !isHtmlTag(tagName) || /^<[A-Z][a-z]/.test(node.value.slice(start, start + 3));
  }

  function startTag(token: Token.TagToken, node: Literal<"html">, tagLine: number): void {
    const { tagName, location } = token;
    line = node.position && node.position.start.line + tagLine - 1;
    const tag: RawTag = { line };
    if (isComponentTag(token, node)) {
      tag.component = true;
      token.tagID = html.TAG_ID.UNKNOWN;
    }
    origins.set(token.attrs, tag);
    parser.onStartTag(token);
    // HTML ignores the slash in `<like-button />`, but whoever writes a component means it.
    const isEmpty = repair?.as === "empty" || (token.selfClosing && overridden.has(tagName));
    if (isEmpty && !token.ackSelfClosing) {
      parser.tokenizer.state = TokenizerMode.DATA;
      return parser.onEndTag({ ...tagToken(Token.TokenType.END_TAG, tagName), tagID: token.tagID });
    }
    if (repair?.as === "unclosed") neverClosed.add(token.attrs);
    if (BARRIERS.has(tagName)) barriers.at(-1)?.push(tagName);
    if (!overridden.has(tagName)) return;
    if (!unclosed.has(tagName)) unclosed.set(tagName, []);
    unclosed.get(tagName)!.push({ tag, from: { node, offset: location!.endOffset - added } });
  }

  function endTag(token: Token.TagToken, node: Literal<"html">): void {
    const start = unclosed.get(token.tagName)?.pop();
    if (start?.tag.component) token.tagID = html.TAG_ID.UNKNOWN;
    if (start) {
      const to = { node, offset: token.location!.startOffset - added };
      start.tag.sourceText = textBetween(start.from, to, source);
    }
    if (barriers.at(-1)?.at(-1) === token.tagName) barriers.at(-1)!.pop();
    parser.onEndTag(token);
  }

  /** Sends as much of a piece as needs no tokenizer, and returns its length. */
  function sendPlainStart(node: Literal<"html">, value: string): number {
    const due = repairs.get(node) ?? [];
    const lineAt = lineCounter(value);
    let next = 0;
    return readPlainTokens(value, {
      onTag(token, start): boolean {
        const own = due[next]?.start <= start ? due[next++] : undefined;
        const { tagName } = token;
        if (swallows(tagName) || overridden.has(tagName)) return false;
        if (own && (own.as === "text" || own.start < start)) return false;
        repair = own;
        if (token.type === Token.TokenType.END_TAG) endTag(token, node);
        else startTag(token, node, lineAt(start));
        repair = undefined;
        return true;
      },
      onComment: (token) => parser.onComment(token),
      onText(chars): void {
        // Space before words stays where it is, even where the words may not.
        const space = chars.search(WORDS);
        if (space > 0) sendText(chars.slice(0, space));
        sendText(space > 0 ? chars.slice(space) : chars);
      },
    });
  }

  function sendRest(node: Literal<"html">, value: string, from: number): void {
    const { inForeignNode } = parser.tokenizer;
    const linesAbove = lineCounter(value)(from) - 1;
    const tokenizer = createTokenizer({
      onStartTag: (token): void => startTag(token, node, linesAbove + tokenizer.tagLine),
      onEndTag: (token) => endTag(token, node),
      onComment: (token) => parser.onComment(token),
      onCharacter: sendWords,
      onWhitespaceCharacter: (token) => parser.onWhitespaceCharacter(token),
      onNullCharacter: (token) => parser.onNullCharacter(token),
      onDoctype(): void {},
      onEof(): void {},
    }, overridden.size > 0);
    parser.tokenizer = tokenizer;
    tokenizer.inForeignNode = inForeignNode;
    let done = from;
    added = -from;
    for (const next of repairs.get(node) ?? []) {
      if (next.start < from) continue;
      tokenizer.write(value.slice(done, next.start), false);
      const written = value.slice(next.start, done = next.end);
      const read = next.as === "text" ? written.replaceAll("<", "&lt;") : written;
      repair = next;
      tokenizer.write(read, false);
      repair = undefined;
      added += read.length - written.length;
    }
    tokenizer.write(value.slice(done), true);
  }

  return {
    origins,
    inText,
    inLink: () => Boolean(parser.activeFormattingElements.getElementEntryInScopeWithTagName("a")),
    isAtRest: () => parser.openElements.stackTop === 0 && !parser.activeFormattingElements.newest,
    raw(node): void {
      line = node.position?.start.line;
      const value = node.value.trimEnd();
      const done = sendPlainStart(node, value);
      if (done < value.length) sendRest(node, value, done);
    },
    text: sendText,
    open(tagName, standIn): void {
      leaveText();
      makeRoomForWords();
      // A `<select>` would ignore the stand-in, and its node would be lost.
      if (parser.openElements.hasInSelectScope(html.TAG_ID.SELECT)) sendEndTag("select");
      const token = tagToken(Token.TokenType.START_TAG, tagName);
      origins.set(token.attrs, standIn);
      barriers.push([]);
      parser.onStartTag(token);
    },
    close(tagName): void {
      leaveText();
      barriers.pop()!.reverse().forEach(sendEndTag);
      sendEndTag(tagName);
    },
    end(): Dom.ParentNode {
      parser.onEof({ type: Token.TokenType.EOF, location: null });
      return root;
    },
  };
}
