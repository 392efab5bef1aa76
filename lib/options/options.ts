import type { Node, NodeType } from "../tree/nodes.ts";
import type { Components, Elements, PluginComponents } from "./component_types.ts";
import type { Labels } from "./labels.ts";
import type { Limits } from "./limits.ts";
import type { FromMarkdownExtension, MdastRoot, MicromarkExtension } from "./npm_types.ts";
import type { Extensions, Preset } from "./presets.ts";

/**
 * What a transform is told about its document: the part of a vfile that remark plugins use.
 * @internal
 */
export interface TransformFile {
  /** Shared by the transforms of one render. */
  data: Record<string, unknown>;
  /** The Markdown, unless only a tree was given. */
  value?: string;
  /** In a blog, the file's path in the site folder. */
  path?: string;
  /** Reports a problem: a blog lists it as a warning, and any other call logs it. */
  warn(message: string, line?: number): void;
}

/** New syntax, a change to the tree, components for new node types, or all three. */
export interface Plugin {
  /** Switches that the plugin needs. They lie between the preset's and the user's. */
  extensions?: Extensions;
  /**
   * Puts more text into the source before it is parsed, as includes do. `parse` reads text with
   * the same options but expands nothing, so that a plugin can find its marks in a tree.
   */
  expand?(source: string, parse: (text: string) => MdastRoot): string;
  /** Tokenizes new syntax. */
  micromark?: MicromarkExtension | MicromarkExtension[];
  /** Turns the new tokens into nodes. */
  fromMarkdown?: FromMarkdownExtension | FromMarkdownExtension[];
  /**
   * Changes a copy of the tree, or returns another. It runs on each render, before references and
   * raw HTML are resolved, so it sees the same mdast as a remark transformer does. Only
   * `prepare` and a blog can await it.
   */
  transform?(
    tree: MdastRoot,
    file: TransformFile,
  ): MdastRoot | undefined | void | Promise<MdastRoot | undefined | void>;
  /** Components by node type. The `components` option wins over them. */
  components?: PluginComponents;
}

/**
 * A stand-in for the default parser. It gives a new mdast tree, with positions, for `source`: plain
 * CommonMark, or with all of GitHub's extensions if `gfm` is set. It returns nothing to leave the
 * document to the default parser, which also reads each one that has syntax beyond those.
 */
export type Parser = (source: string, syntax: { gfm: boolean }) => MdastRoot | undefined;

/** Where a URL was found. */
export interface UrlContext {
  /** The link, image or element. */
  node: Node;
  /** The attribute that will hold it: `href`, `src`, `srcset`, `poster`, … */
  attribute: string;
}

/** The target of a reference such as `[text][label]`. */
export interface Reference {
  /** Where it leads. */
  url: string;
  /** The tooltip. */
  title?: string;
  /** Plain text to show instead of the link's own. */
  text?: string;
}

/**
 * The attributes for links to other sites.
 * @internal
 */
export interface ExternalLinks {
  /** Such as `["nofollow", "noreferrer", "noopener"]`. */
  rel?: string[];
  /** Such as `"_blank"`. */
  target?: string;
  /** Host names that count as your own. A blog adds its own. */
  except?: string[];
}

/** The settings of `<Markdown>`, `parse`, `renderHtml` and a blog's `markdown`. */
export interface Options {
  /** The syntax to start from. The default is `"common"`. */
  preset?: Preset;
  /** Switches on top of the preset. */
  extensions?: Extensions;
  /** What becomes of raw HTML. The default is `"sanitize"`. */
  html?: "sanitize" | "trust" | "escape" | "skip";
  /**
   * The text is a stranger's, on a page of yours. Its author gets no class, id or other hold on
   * that page, links get `rel="nofollow ugc"`, and the limits are those of a comment. It wins over
   * `html: "trust"` and `allow`.
   */
  untrusted?: boolean;
  /** More for the sanitizer to keep. What can run script is removed even if it is named here. */
  allow?: {
    /** Such as `["iframe", "svg"]`. Each brings its usual attributes, and `svg` its shapes. */
    tags?: string[];
    /** By tag, or `"*"` for any: `{ "*": ["style"], ol: ["compact"] }`. */
    attributes?: Record<string, string[]>;
  };
  /** Your own components, by node type. */
  components?: Components;
  /** Components for raw tags, by tag name. A tag named here passes the sanitizer. */
  elements?: Elements;
  /** A class for each node type's main element. */
  classes?: { [Type in NodeType]?: string };
  /** Rewrites each URL, as it was written. Return nothing to leave it. */
  resolveUrl?: (url: string, context: UrlContext) => string | undefined | void;
  /** Supplies or replaces the target of a link reference. Return nothing to decline. */
  resolveReference?: (label: string) => Reference | undefined | void;
  /** Goes before each relative URL, such as `https://example.org/docs`. */
  urlPrefix?: string;
  /** The URL schemes that are safe, instead of the default ones. */
  schemes?: string[];
  /** What links to other sites get. */
  externalLinks?: ExternalLinks;
  /** What to leave out. A link's text stays. */
  skip?: ("images" | "links" | "styles")[];
  /** Goes before each id, and each fragment link that points at one. */
  idPrefix?: string;
  /** Goes after them. */
  idSuffix?: string;
  /** Is added to each heading's level. */
  headingOffset?: number;
  /** Gives each heading a link to itself, which shows `#` or the given text. */
  headingAnchors?: boolean | string;
  /** Whether footnotes link back to their marks, or the text of those links. */
  footnoteBacklinks?: boolean | string;
  /** `false` leaves out the list of footnotes. Their marks stay. */
  footnoteList?: boolean;
  /** The words that Typecase adds to a document. */
  labels?: Partial<Labels>;
  /** Bounds on a document. One that passes them is refused with a `LimitError`. */
  limits?: Limits;
  /** Another engine for CommonMark and GFM, such as `nativeParser`. */
  parser?: Parser;
  /** Plugins, applied in order. */
  plugins?: Plugin[];
}

/** Whether raw HTML is kept whole. */
export function isTrusted({ html, untrusted }: Options): boolean {
  return html === "trust" && !untrusted;
}

/** The tags that have a component in `elements`, in lower case as the HTML parser gives them. */
export function overriddenTags({ elements = {} }: Options): ReadonlySet<string> {
  return new Set(Object.keys(elements).filter((tag) => elements[tag]).map((t) => t.toLowerCase()));
}

/** The options that are tables, and so merge entry by entry. */
const TABLES: ReadonlySet<string> = new Set<keyof Options>([
  "extensions",
  "components",
  "elements",
  "classes",
  "labels",
  "limits",
]);

/** Lays `near` over `far`, key by key. An `undefined` sets nothing. */
export function mergeOptions(far: Options, near: Options): Options {
  const merged: Record<string, unknown> = { ...far };
  for (const [key, value] of Object.entries(near)) {
    if (value === undefined) continue;
    merged[key] = TABLES.has(key) ? overlay(merged[key] ?? {}, value) : value;
  }
  return merged;
}

/** A copy of `base` with each entry of `top` that is not `undefined`. */
export function overlay<T extends object>(base: T, top: Partial<T> | undefined): T {
  if (!top) return base;
  const defined = Object.entries(top).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(defined) };
}
