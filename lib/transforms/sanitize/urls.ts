import { normalizeUri } from "micromark-util-sanitize-uri";
import { mustBeReady } from "../../errors/promises.ts";
import { isTrusted, type Options, type UrlContext } from "../../options/options.ts";
import { asBrowsersRead, hasSchemeOrHost, schemeOf } from "../../text/urls.ts";
import { isComponent } from "../../tree/custom_elements.ts";
import type { Node } from "../../tree/nodes.ts";
import { markIfExternal } from "../external_links.ts";
import type { Witness } from "../removal.ts";
import { isUrlAttribute, mapUrls } from "../url_attributes.ts";
import { SCHEMES } from "./allow_list.ts";
import { isScriptScheme } from "./script.ts";

/** Browsers go by the bytes, so `image/jpg` shows too. SVG and other XML can hold script. */
const EMBEDDED_PICTURE = /^data:image\/(?!svg)[\w.-]+[;,]/i;

/** Most URLs: safe on any tag, and made of characters that `normalizeUri` keeps. */
const PLAIN_WEB_URL = /^(?:https?:|#)[!#$&-;=?-Z_a-z~]*$/;

/**
 * Resolves, checks and encodes a node's URLs. The check comes after `resolveUrl`, so a resolver can
 * turn a scheme of its own into a safe one, and cannot let an unsafe one in. Returns `false` for a
 * link or image that is left with no address.
 */
export function settleUrls(node: Node, options: Options, witness?: Witness): boolean {
  if (isComponent(node) && !isTrusted(options)) dropScriptProps(node, witness);
  return mapUrls(node, (written, attribute) => {
    const resolved = options.resolveUrl?.(written, { node, attribute });
    const chosen = mustBeReady(resolved, "resolveUrl") ?? written;
    if (node.type === "link" && attribute === "href" && options.externalLinks) {
      markIfExternal(node, asBrowsersRead(chosen), options.externalLinks);
    }
    const url = options.urlPrefix ? withPrefix(chosen, options.urlPrefix) : chosen;
    if (!options.schemes && PLAIN_WEB_URL.test(url)) return url;
    const read = asBrowsersRead(url);
    const scheme = schemeOf(read);
    if (scheme && !isTrusted(options) && !isSafe(scheme, read, { node, attribute }, options)) {
      return void witness?.scheme(node, scheme);
    }
    // Markdown's destinations are percent-encoded (CommonMark 6.3); a raw tag's are left as typed.
    const encoded = node.type === "element" || "raw" in node ? url : normalizeUri(url);
    return hasBrokenHost(encoded) ? void witness?.host(node, url) : encoded;
  });
}

/** A component may spread its props onto a tag for which `action` or `data` is a URL. */
function dropScriptProps(node: Node, witness?: Witness): void {
  for (const [name, value] of Object.entries(node.properties ?? {})) {
    const scheme = schemeOf(asBrowsersRead(value));
    if (!scheme || !isUrlAttribute(name) || !isScriptScheme(scheme, node)) continue;
    delete node.properties![name];
    witness?.scheme(node, scheme);
  }
}

/** `a` and `/a` both go below the prefix, as in Blackfriday. A fragment stays on its page. */
function withPrefix(url: string, prefix: string): string {
  const read = asBrowsersRead(url);
  if (/^(?:$|[#?])/.test(read) || hasSchemeOrHost(read)) return url;
  return `${prefix.replace(/\/$/, "")}/${read.replace(/^\.?\//, "")}`;
}

function isSafe(
  scheme: string,
  url: string,
  { node, attribute }: UrlContext,
  { schemes }: Options,
): boolean {
  if (isScriptScheme(scheme, node)) return false;
  const listed = schemes ? schemes.map((name) => name.toLowerCase().replace(/:$/, "")) : SCHEMES;
  const showsPicture = node.type === "image" || attribute === "srcset" || attribute === "poster";
  return listed.includes(scheme) || (showsPicture && EMBEDDED_PICTURE.test(url));
}

/** `//` and `//a:b` lead nowhere, and make Fresh throw when it marks the current page's links. */
function hasBrokenHost(url: string): boolean {
  return /^\/[\t\n\r]*[/\\]/.test(url) && !URL.canParse(url, "https://localhost");
}
