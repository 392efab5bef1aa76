/** parse5, held to the limits. */
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Dom,
  html,
  Parser,
  type Token,
  type TokenHandler,
  Tokenizer,
  type TreeAdapter,
} from "parse5";
import { longestPath } from "../../limits/depth.ts";
import { LimitError } from "../../limits/limit_error.ts";
import type { Bounds } from "../escape_html.ts";
import { domAdapter } from "./dom.ts";

interface BoundedParser {
  parser: Parser<DefaultTreeAdapterMap>;
  /** Holds all that is parsed. */
  root: Dom.ParentNode;
  /** Its tokens have a `location` only if `withLocations`, since those slow it down. */
  createTokenizer(handler: TokenHandler, withLocations: boolean): CountingTokenizer;
}

/** In nodes: an element, and the text that stands in every other one. */
const ELEMENT = 1.5;
/** The work to compare an attribute's name with an earlier one. */
const COMPARING = 0.01;
/** So many of those cost no more than reading the tag does. */
const FREE = 200;

class CountingTokenizer extends Tokenizer {
  onAttribute?: (earlier: number) => void;
  /** The line on which the latest start tag began, counted from 1. */
  tagLine = 1;

  protected override _createStartTagToken(): void {
    this.tagLine = this.preprocessor.line;
    super._createStartTagToken();
  }

  protected override _leaveAttrName(): void {
    this.onAttribute?.((this.currentToken as Token.TagToken).attrs.length);
    super._leaveAttrName();
  }
}

/** `line` tells where in the Markdown the parser is. */
export function createBoundedParser(bounds: Bounds, line: () => number | undefined): BoundedParser {
  const compare = (count: number): void => {
    if (count > FREE) bounds.work(count * COMPARING, line());
  };
  const made = new Set<Token.Attribute[]>();
  const treeAdapter: TreeAdapter<DefaultTreeAdapterMap> = {
    ...domAdapter,
    createElement(tagName, namespace, attrs) {
      // A formatting element that is left open is made again in each block after it.
      if (made.has(attrs)) bounds.grow(lengthOf(tagName, attrs), line());
      made.add(attrs);
      bounds.add(ELEMENT, line());
      return domAdapter.createElement(tagName, namespace, attrs);
    },
  };
  const context = domAdapter.createElement("div", html.NS.HTML, []);
  const parser = Parser.getFragmentParser(context, { scriptingEnabled: false, treeAdapter });
  // V8 takes a function that is written where it is assigned for long-lived, with all that it sees.
  function checkDepth(): void {
    if (parser.openElements.stackTop > longestPath(bounds.depth)) {
      throw new LimitError("depth", bounds.depth, line());
    }
  }
  treeAdapter.onItemPush = checkDepth;
  parser._adoptNodes = adoptNodes;
  return {
    parser,
    root: parser.openElements.items[0],
    createTokenizer(handler, withLocations): CountingTokenizer {
      const tokenizer = new CountingTokenizer({ sourceCodeLocationInfo: withLocations }, handler);
      tokenizer.onAttribute = compare;
      return tokenizer;
    },
  };
}

/** parse5's own is quadratic in a long list of nodes. */
function adoptNodes(donor: Dom.ParentNode, recipient: Dom.ParentNode): void {
  for (const child of donor.childNodes.splice(0)) domAdapter.appendChild(recipient, child);
}

function lengthOf(tagName: string, attrs: Token.Attribute[]): number {
  const tags = `<${tagName}></${tagName}>`.length;
  return attrs.reduce((sum, { name, value }) => sum + ` ${name}=""`.length + value.length, tags);
}
