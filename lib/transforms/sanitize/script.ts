/** What can run script, or change how the page is read. Only `html: "trust"` keeps any of it. */
import { words } from "../../text/spaces.ts";
import type { Node } from "../../tree/nodes.ts";

const TAGS = words(
  `animate animatecolor animatemotion animatetransform annotation-xml applet base body embed
  fencedframe frame frameset handler head html link listener meta noembed noframes noscript object
  plaintext portal script set style template xmp`,
);

const ATTRIBUTES: readonly RegExp[] = [
  // Event handlers, and a whole document.
  /^(?:on|srcdoc$)/,
  // The handlers of htmx, Alpine and Vue.
  /^(?:@|(?:data-)?(?:hx|x|v)-on)/,
  // Fresh's own: `f-partial` loads another page's markup into this one.
  /^(?:f-(?:partial|client-nav|view-transition)$|data-fre?sh(?:-|$))/,
  // In a browser, Preact sets these as properties of the element.
  /^(?:(?:inner|outer)html|protocol)$/,
];

/** A name on one of these hides the member of `document` that is called the same. */
const NAMED_ON_DOCUMENT = words("form iframe img");

const HOLDS_CSS = words(
  "clip-path cursor fill filter marker-end marker-mid marker-start mask stroke style",
);

/** The ways in which CSS has run script. An escape or a comment could hide any of them. */
const SCRIPTED_CSS = /\\|\/\*|(?:java|vb)script:|expression\(|-moz-binding|(?<!-)behavior:/i;

/** Takes the name in lower case. In XHTML, a prefix could put any tag in HTML's namespace. */
export function isScriptTag(tag: string): boolean {
  return TAGS.has(tag.slice(tag.lastIndexOf(":") + 1));
}

/** Takes the names in lower case. URLs are judged later, once they are resolved. */
export function isScriptAttribute(name: string, value: string): boolean {
  if (ATTRIBUTES.some((pattern) => pattern.test(name))) return true;
  return HOLDS_CSS.has(name) && SCRIPTED_CSS.test(value.replace(/\s/g, ""));
}

export function clobbersDocument(tag: string, name: string): boolean {
  return name === "name" && NAMED_ON_DOCUMENT.has(tag);
}

/** A frame shows only web pages, since a `data:` or `blob:` URL is a document with its scripts. */
export function isScriptScheme(scheme: string, node: Node): boolean {
  const tag = node.type === "element" ? node.tagName : node.data?.hName;
  if (tag?.toLowerCase() === "iframe") return scheme !== "http" && scheme !== "https";
  return scheme === "javascript" || scheme === "vbscript";
}
