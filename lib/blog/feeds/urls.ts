/** A feed is read away from the site, so each URL in it must be absolute. */
import { type DefaultTreeAdapterTypes as Html, parseFragment, serialize } from "parse5";
import { deriveFrom } from "../../transforms/finished.ts";
import { mapUrls } from "../../transforms/url_attributes.ts";
import type { Node, Root } from "../../tree/nodes.ts";
import { copyTree, walk } from "../../tree/walk.ts";

/** Once Fresh is loaded, it adds this to each local picture. It changes with every deploy. */
const FRESH_BUILD_KEY = "__frsh_c";

/** The content of `<noscript>` is markup to a feed reader. */
const NO_SCRIPTS = { scriptingEnabled: false };

/** A copy of a finished tree, with its URLs resolved against `base`. */
export function withAbsoluteUrls(tree: Root, base: string): Root {
  const copy = copyTree(tree);
  walk<Node>(copy, (node) => {
    mapUrls(node, (url) => toAbsolute(url, base));
    // It serves the theme's scrolling, and feed validators warn of it.
    delete node.properties?.tabindex;
    // When to load a picture is for the feed's reader to say, which may keep it for use offline.
    if (node.type === "image") delete node.properties?.loading;
  });
  return deriveFrom(tree, copy);
}

/**
 * Resolves the URLs that a user's components add, which no Markdown tree holds. Their output is
 * parsed, since precompiled JSX and `dangerouslySetInnerHTML` have no vnodes to change.
 */
export function resolveDrawnUrls(html: string, base: string): string {
  const fragment = parseFragment(html, NO_SCRIPTS);
  let changed = false;
  const visit = (element: Html.ChildNode): void => {
    if (!("tagName" in element)) return;
    const { tagName, attrs, childNodes } = element;
    for (const attribute of attrs) {
      const properties = { [attribute.name]: attribute.value };
      mapUrls({ type: "element", tagName, properties, children: [] }, (url) => {
        const absolute = toAbsolute(url, base);
        changed ||= absolute !== url;
        return absolute;
      });
      attribute.value = properties[attribute.name] ?? "";
    }
    // Each parse drops the first line break in these, and parse5 does not write it back.
    const [first] = childNodes;
    if (/^(?:pre|textarea)$/.test(tagName) && first?.nodeName === "#text" && "value" in first) {
      if (first.value.startsWith("\n")) first.value = `\n${first.value}`;
    }
    childNodes.forEach(visit);
  };
  fragment.childNodes.forEach(visit);
  return changed ? serialize(fragment, NO_SCRIPTS) : html;
}

function toAbsolute(written: string, base: string): string {
  if (!URL.canParse(written, base)) return written;
  const url = new URL(written, base);
  if (url.origin === new URL(base).origin && url.searchParams.has(FRESH_BUILD_KEY)) {
    url.searchParams.delete(FRESH_BUILD_KEY);
    return url.href;
  }
  return URL.canParse(written) ? written : url.href;
}
