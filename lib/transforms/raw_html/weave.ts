/**
 * Joins raw HTML and Markdown into one tree, nested as a browser would nest them.
 *
 * The HTML parser is given each raw piece as it stands, and a stand-in tag for each Markdown node
 * around and between them. The tree that it builds is then read back, with the Markdown nodes in
 * the place of their stand-ins. So `<details>` can wrap Markdown, and a stray tag means what it
 * would in the page.
 *
 * @module
 */
import { isBlock } from "../../tree/blocks.ts";
import type { Node, Parent } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { createHtmlStream, type HtmlStream, type Setting, type StandIn } from "./html_stream.ts";
import { readBack } from "./read_back.ts";

/** Replaces the `html` nodes below `scope` with elements. No tag reaches outside `scope`. */
export function weave(scope: Parent, setting: Setting): void {
  const mixed = new Set<Node>();
  if (findHtml(scope, mixed)) weaveScope(scope, mixed, setting);
}

/** Adds each node that has raw HTML below it to `mixed`. */
function findHtml(node: Node, mixed: Set<Node>): boolean {
  if (node.type === "html") return true;
  const { children } = node as Partial<Parent>;
  if (!children) return false;
  let found = false;
  for (const child of children) if (findHtml(child, mixed)) found = true;
  if (found) mixed.add(node);
  return found;
}

function weaveScope(scope: Parent, mixed: Set<Node>, setting: Setting): void {
  const stream = createHtmlStream(setting);

  function sendChildren(parent: Parent): void {
    const inBlocks = parent.type === "root" || parent.children.some(isBlock);
    const last = parent.children.at(-1);
    /** The stand-in for the blocks that no tag reaches, while one follows another. */
    let run: StandIn | undefined;
    for (const child of parent.children) {
      const isApart = parent === scope && child.type !== "html" && isBlock(child) &&
        !mixed.has(child) && stream.isAtRest();
      if (isApart && run) (run.followers ??= []).push(child);
      else {
        const standIn = send(child);
        run = isApart ? standIn : undefined;
        if (inBlocks && child !== last) stream.text("\n");
      }
    }
  }

  function send(node: Node): StandIn | undefined {
    if (node.type === "html") return void stream.raw(node);
    if (node.type === "text" && !node.data) return void stream.text(node.value);
    if (isPlainTextHere(node, stream)) return void stream.text(plainText(node));
    const tag = tagOf(node);
    const standIn = { node, seeThrough: tag !== undefined && mixed.has(node) };
    // Tables, footnotes and plugins' nodes keep their shape: tags in them stay in them.
    if (!standIn.seeThrough && mixed.has(node)) weaveScope(node as Parent, mixed, setting);
    const name = tag ?? (isBlock(node) ? "div" : "span");
    stream.open(name, standIn);
    if (standIn.seeThrough) sendChildren(node as Parent);
    stream.close(name);
    return standIn;
  }

  sendChildren(scope);
  scope.children = readBack(stream.end(), stream.origins, setting);
}

/** Inside a `<textarea>` or the like, or a bare URL that is the text of a raw `<a>`. */
function isPlainTextHere(node: Node, stream: HtmlStream): boolean {
  if (isBlock(node)) return false;
  if (stream.inText()) return true;
  return node.type === "link" && stream.inLink() && node.url.endsWith(plainText(node));
}

/** The tag that a node has in CommonMark's HTML, which decides what it closes and what closes it. */
function tagOf(node: Node): string | undefined {
  switch (node.type) {
    case "paragraph":
      return node.tight ? "tight-paragraph" : "p";
    case "heading":
      return `h${node.depth}`;
    case "blockquote":
      return "blockquote";
    case "list":
      return node.ordered ? "ol" : "ul";
    case "listItem":
      return "li";
    case "emphasis":
      return "em";
    case "strong":
      return "strong";
    case "delete":
      return "del";
    case "link":
      return "a";
  }
}
