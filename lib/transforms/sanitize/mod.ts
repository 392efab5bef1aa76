import { isTrusted, type Options, overriddenTags } from "../../options/options.ts";
import { SUMMARY_LINE } from "../../syntax/summary_lines.ts";
import type { Node, Parent, Root } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { isBareText, text } from "../../tree/walk.ts";
import { fromHastChildren } from "../hast.ts";
import { createInventory, type Inventory } from "../inventory.ts";
import type { Witness } from "../removal.ts";
import { DRAWING_TAGS } from "./allow_list.ts";
import { readAllowance } from "./allowance.ts";
import { asElement } from "./as_element.ts";
import { settleAttributes, type Standing } from "./attributes.ts";
import { contentOf } from "./remains.ts";
import { isScriptTag } from "./script.ts";
import type { SpanReader } from "./spans.ts";
import { disarm, markAsUntrusted } from "./untrusted.ts";
import { settleUrls } from "./urls.ts";

/** The names that a renderer can write without the tag's text becoming markup. */
const TAG_NAME = /^[a-z][^\s"'/<=>\\\0]*$/i;

/**
 * HTML reads the content of these as text, and SVG and MathML as markup. They get text alone, so
 * nothing in them can turn into a tag when the page is parsed again in another context.
 */
const HOLDS_TEXT = /^(?:iframe|textarea|title)$/i;

/** Where a node stands. */
interface Scope {
  standing: Standing;
  /** Whether an `<svg>` is around it. */
  inDrawing: boolean;
}

/**
 * Holds every tag, attribute and URL in the tree to the rules of the `html` mode, wherever it came
 * from. Returns the inventory of the nodes that are left.
 */
export function sanitize(
  tree: Root,
  options: Options,
  witness?: Witness,
  readSpans?: SpanReader,
): Inventory {
  const { all, add } = createInventory();
  const trust = isTrusted(options);
  const overridden = overriddenTags(options);
  const allowance = readAllowance(options);

  /** Whether a tag stays. If not, the witness is told. */
  function admits(tag: string, node: Node, { standing, inDrawing }: Scope): boolean {
    const name = tag.toLowerCase();
    const needed = inDrawing && DRAWING_TAGS.has(name) ? "svg" : name;
    const isPossible = TAG_NAME.test(tag) && (trust || !isScriptTag(name));
    if (isPossible && (standing !== "listed" || allowance.hasTag(needed))) return true;
    witness?.tag(node, tag, isPossible ? needed : undefined, inDrawing);
    return false;
  }

  /** Settles a node itself. Returns the nodes that take its place, if it cannot stay. */
  function settle(node: Node, parent: Parent, scope: Scope): Node[] | undefined {
    let { standing } = scope;
    const skipped = options.skip && skip(node, options.skip);
    if (skipped) return skipped;
    if (node.data?.hName && overridden.has(node.data.hName.toLowerCase())) asElement(node);
    if (node.type === "comment") node.trusted = trust && node.value !== SUMMARY_LINE;
    if (node.type === "element") {
      node.trusted = trust;
      const isOverridden = overridden.has(node.tagName.toLowerCase());
      if (isOverridden) node.sourceText ??= "";
      else if ("component" in node) delete node.component;
      if (isOverridden) standing = trust ? standing : "vouched";
      else if (!admits(node.tagName, node, scope)) {
        return [...witness?.standIn(node, parent) ?? [], ...contentOf(node)];
      } else if (!trust && HOLDS_TEXT.test(node.tagName)) node.children = [text(plainText(node))];
    }
    if (node.data?.hName && !admits(node.data.hName, node, { ...scope, standing: "vouched" })) {
      node.data = { ...node.data, hName: undefined };
    }
    if (options.untrusted && scope.standing === "listed") disarm(node);
    settleAttributes(node, standing, allowance, witness);
    if (options.untrusted) markAsUntrusted(node);
    const hasUrls = node.properties || node.type === "link" || node.type === "image";
    if (hasUrls && !settleUrls(node, options, witness)) {
      return node.type === "image" ? [text(node.alt ?? "")] : (node as Parent).children;
    }
  }

  /** The nodes that stay. Few lists lose any, so a new one is made only at the first change. */
  function place(nodes: Node[], parent: Parent, scope: Scope): Node[] {
    let changed: Node[] | undefined;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const others = isBareText(node) ? undefined : visit(node, parent, scope);
      if (others) {
        changed ??= nodes.slice(0, index);
        for (const other of others) changed.push(other);
      } else changed?.push(node);
    }
    return changed ?? nodes;
  }

  /** Settles a node and all below it. Returns the nodes that take its place, if it cannot stay. */
  function visit(node: Node, parent: Parent, scope: Scope): Node[] | undefined {
    const others = hasMarkup(node) && settle(node, parent, scope);
    const inner = within(node, scope);
    if (others) return place(others, parent, inner);
    add(node, parent);
    const keptAsWritten = trust && isEmptyParagraph(node);
    fill(node, inner);
    if (!keptAsWritten && isEmptyParagraph(node)) return [];
  }

  function fill(node: Node, scope: Scope): void {
    const made = node.data?.hChildren;
    const parent = node as Parent;
    const given = parent.children;
    const kept = made
      ? readSpans?.(made, trust, overridden) ??
        place(fromHastChildren(made), parent, trust ? scope : { ...scope, standing: "vouched" })
      : given && place(given, parent, scope);
    if (kept !== given) parent.children = kept;
  }

  const scope: Scope = { standing: trust ? "trusted" : "listed", inDrawing: false };
  settle(tree, tree, scope);
  fill(tree, scope);
  return all;
}

/** Whether a node has a say in its tag, attributes or URLs. Any other gets its component's alone. */
function hasMarkup({ type, data, properties }: Node): boolean {
  return type === "link" || type === "element" || type === "image" || type === "comment" ||
    Boolean(data || properties);
}

function within(node: Node, scope: Scope): Scope {
  return node.type === "element" && node.tagName === "svg" ? { ...scope, inDrawing: true } : scope;
}

/** What is left of a node that the `skip` option names. */
function skip(node: Node, kinds: NonNullable<Options["skip"]>): Node[] | undefined {
  const tag = node.type === "element" ? node.tagName : undefined;
  if (node.type === "link" && kinds.includes("links")) return node.children;
  const isImage = node.type === "image" || tag === "img" || tag === "picture";
  if ((isImage && kinds.includes("images")) || (tag === "style" && kinds.includes("styles"))) {
    return [];
  }
}

function isEmptyParagraph(node: Node): boolean {
  return node.type === "paragraph" && node.children.length === 0 && !node.properties;
}
