/** The tree that parse5 builds: its own, but made of copies, and never searched from the start. */
import {
  defaultTreeAdapter,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Dom,
  html,
  type TreeAdapter,
} from "parse5";

/** One node that V8 took for long-lived would keep the whole tree alive (see `tree/blanks.ts`). */
const ELEMENT = defaultTreeAdapter.createElement("", html.NS.HTML, []);
const TEXT = defaultTreeAdapter.createTextNode("");
const COMMENT = defaultTreeAdapter.createCommentNode("");

export const domAdapter: TreeAdapter<DefaultTreeAdapterMap> = {
  ...defaultTreeAdapter,
  createElement(tagName, namespaceURI, attrs): Dom.Element {
    const childNodes = ELEMENT.childNodes.slice();
    return { ...ELEMENT, nodeName: tagName, tagName, namespaceURI, attrs, childNodes };
  },
  createTextNode: (value) => ({ ...TEXT, value }),
  createCommentNode: (data) => ({ ...COMMENT, data }),
  insertText(parent, text): void {
    if (!addTo(parent.childNodes.at(-1), text)) {
      domAdapter.appendChild(parent, domAdapter.createTextNode(text));
    }
  },
  // The node that the tree builder looks for is nearly always the last of its siblings.
  insertBefore(parent, node, before): void {
    parent.childNodes.splice(parent.childNodes.lastIndexOf(before), 0, node);
    node.parentNode = parent;
  },
  insertTextBefore(parent, text, before): void {
    if (!addTo(parent.childNodes[parent.childNodes.lastIndexOf(before) - 1], text)) {
      domAdapter.insertBefore(parent, domAdapter.createTextNode(text), before);
    }
  },
  detachNode(node): void {
    const siblings = node.parentNode?.childNodes;
    siblings?.splice(siblings.lastIndexOf(node), 1);
    node.parentNode = null;
  },
  // Only `<html>` and `<body>` adopt attributes, and a fragment shows neither.
  adoptAttributes(): void {},
};

/** Lengthens a node, if it is text. */
function addTo(node: Dom.ChildNode | undefined, text: string): boolean {
  if (!node || !domAdapter.isTextNode(node)) return false;
  node.value += text;
  return true;
}
