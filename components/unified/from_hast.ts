/**
 * Turns hast back into a finished tree. An element that still has its tag and its inner parts is its
 * node again, with the attributes and content that it has now. Any other is a trusted element.
 *
 * @module
 */
import type * as Hast from "hast";
import { fromHastProperties } from "../../lib/transforms/hast.ts";
import { isBlock } from "../../lib/tree/blocks.ts";
import type { Node, Properties } from "../../lib/tree/nodes.ts";
import { contentOf } from "./inner_parts.ts";
import { type Origin, recognize, type Remembering } from "./origins.ts";
import { parseRaw } from "./raw_nodes.ts";

export function fromHast(root: Hast.Root, origins: Origin[]): Node[] {
  const distrusted = new Set(origins.flatMap(({ node }) => isDistrusted(node) ? signOf(node) : []));

  /** A plugin that parses or copies the tree can make the author's node look like its own. */
  function withStanding(node: Node): Node {
    if (!distrusted.has(signOf(node))) return node;
    return { ...node, trusted: false, ...node.type === "element" && { sourceText: "" } } as Node;
  }

  function readAll(children: Hast.RootContent[], inSvg: boolean, keepsSpace = false): Node[] {
    const nodes = children.flatMap((child) => read(child, inSvg, keepsSpace));
    return keepsSpace ? nodes : nodes.filter((_, index) => !isSeparator(nodes, index));
  }

  function read(hast: Hast.RootContent, inSvg: boolean, keepsSpace: boolean): Node[] {
    // Some plugins, such as Shiki's, put a whole root in an element's place.
    if (hast.type as string === "root") return readAll((hast as Hast.Element).children, inSvg);
    if (hast.type as string === "raw") {
      return readAll(parseRaw(hast as Hast.Text), inSvg, keepsSpace);
    }
    const origin: Origin | undefined = origins[(hast as Remembering).data?.typecaseOrigin ?? -1];
    if (origin && isSame(hast, origin.drawn)) return [origin.node];
    if (hast.type === "text") return [{ type: "text", value: hast.value }];
    if (hast.type === "comment") {
      return [withStanding({ type: "comment", value: hast.value, trusted: true })];
    }
    if (hast.type !== "element") return [];

    const isDrawing = inSvg || hast.tagName === "svg";
    const readInside = (content: Hast.RootContent[]): Node[] =>
      readAll(content, isDrawing, keepsSpace || hast.tagName === "pre");
    const survivor = origin && restore(hast, origin, isDrawing, readInside);
    return [survivor ?? withStanding(newNode(hast, isDrawing, readInside))];
  }

  recognize(root, origins);
  return readAll(root.children, false);
}

/** A comment that is not to be shown, or a tag that has passed only for its component's sake. */
function isDistrusted(node: Node): boolean {
  if (node.type === "comment") return !node.trusted;
  return node.type === "element" && !node.trusted && node.sourceText !== undefined;
}

function signOf(node: Node): string {
  if (node.type === "comment") return `!${node.value}`;
  return node.type === "element" ? node.tagName.toLowerCase() : "";
}

/** The line ends that drawing puts between blocks and after a break, and will put there again. */
function isSeparator(nodes: Node[], index: number): boolean {
  const [before, node, after] = [nodes[index - 1], nodes[index], nodes[index + 1]];
  if (node.type !== "text" || node.value !== "\n") return false;
  return before?.type === "break" || [before, after].some((one) => one && isBlock(one));
}

function isSame(a: Hast.RootContent, b: Hast.RootContent): boolean {
  if (a.type !== "element" || b.type !== "element") {
    return a.type === b.type && (a as Hast.Text).value === (b as Hast.Text).value;
  }
  return a.tagName === b.tagName && JSON.stringify(a.properties) === JSON.stringify(b.properties) &&
    (a as Remembering).data?.typecaseOrigin === (b as Remembering).data?.typecaseOrigin &&
    haveSameChildren(a, b);
}

function haveSameChildren(a: Hast.Element, b: Hast.Element): boolean {
  return a.children.length === b.children.length &&
    a.children.every((child, index) => isSame(child, b.children[index]));
}

type ReadInside = (content: Hast.RootContent[]) => Node[];

function restore(
  element: Hast.Element,
  { node: original, drawn }: Origin,
  isDrawing: boolean,
  readInside: ReadInside,
): Node | undefined {
  if (drawn.type !== "element" || drawn.tagName !== element.tagName) return;
  const node = { ...original };
  if (!haveSameChildren(element, drawn)) {
    const content = contentOf(element, drawn, node, isSame);
    if (!content) return;
    Object.assign(node, { children: withTightParagraphs(readInside(content), original) });
  }
  const [before, now] = [drawn, element].map((it) => fromHastProperties(it.properties, isDrawing));
  node.properties = attributesOf(original.properties ?? {}, before, now);
  return withFields(node);
}

/** A node's own attributes, changed as the plugin changed those that it was drawn with. */
function attributesOf(own: Properties, before: Properties, now: Properties): Properties {
  const properties = { ...own };
  for (const name in { ...before, ...now }) {
    if (!(name in now)) delete properties[name];
    else if (now[name] !== before[name]) properties[name] = now[name];
  }
  if (properties.class && properties.class !== own.class) {
    // The default component adds its own classes again.
    const words = (list = ""): string[] => list.match(/\S+/g) ?? [];
    const added = words(before.class).filter((word) => !words(own.class).includes(word));
    properties.class = words(properties.class).filter((word) => !added.includes(word)).join(" ");
    if (!properties.class) delete properties.class;
  }
  return properties;
}

/** An override reads these from the node, so a change to them must be made there. */
function withFields(node: Node): Node {
  const take = (name: string): string | undefined => {
    const value = node.properties![name];
    delete node.properties![name];
    return value;
  };
  if (node.type === "link" || node.type === "image") {
    node.url = take(node.type === "link" ? "href" : "src") ?? node.url;
    node.title = take("title") ?? node.title ?? null;
  }
  if (node.type === "image") node.alt = take("alt") ?? node.alt ?? null;
  if (node.type === "heading") node.id = node.properties!.id;
  return node;
}

/** A tight paragraph has no element, so its words come back loose in their item. */
function withTightParagraphs(nodes: Node[], original: Node): Node[] {
  const before = "children" in original ? original.children : [];
  const model = before.find((child) => child.type === "paragraph" && child.tight);
  if (!model) return nodes;
  const blocks: Node[] = [];
  let line: Node[] | undefined;
  for (const node of nodes) {
    if (isBlock(node)) {
      blocks.push(node);
      line = undefined;
    } else if (line) line.push(node);
    else blocks.push({ ...model, children: line = [node] } as Node);
  }
  return blocks;
}

/** A link or an image meets the same override as one that was written as a tag. */
function newNode(element: Hast.Element, isDrawing: boolean, readInside: ReadInside): Node {
  const { tagName } = element;
  const properties = fromHastProperties(element.properties ?? {}, isDrawing);
  const children = readInside(element.content?.children ?? element.children ?? []);
  if (!isDrawing && tagName === "a" && "href" in properties) {
    return withFields({ type: "link", url: "", raw: true, properties, children });
  }
  if (tagName === "img" && "src" in properties) {
    return withFields({ type: "image", url: "", raw: true, properties });
  }
  return { type: "element", tagName, properties, children, trusted: true };
}
