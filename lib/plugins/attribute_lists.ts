/** Attribute lists: kramdown's `{: .wide}`, and the `{.wide}` of Goldmark and markdown-it-attrs. */
import type { Plugin } from "../options/options.ts";
import { readAttributes, toProperties } from "../syntax/attributes/read.ts";
import type { Node, Parent, Properties, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";

/** With no colon, only what starts like an attribute counts. */
const LIST = /\{(?::(?!:)|(?= *(?:[.#]|[\w-]+=)))([^{}\n]{1,500}?):?\}/g;
const LISTS = `(?:${LIST.source}\\n?){1,10}`;
const AT_START = new RegExp(`^${LISTS}(?<!\\n)`);
const FIRST_LINE = new RegExp(`^${LISTS} *`);
const LAST_LINE = new RegExp(`\\n${LISTS}$`);
const AT_END = new RegExp(`(?:\\n| (?!\\{:))${LISTS}$`);

/** A cheap test, which may say yes in vain. */
export function mayHaveAttributeLists(source: string): boolean {
  return /\{(?:: *toc\b|:? *(?:[.#]\w|[\w-]+=["'])[^{}\n]*\}(?!\}))/.test(source);
}

/**
 * Gives a list to the link, picture or other span just before it, to the heading or paragraph that
 * it ends, or on a line of its own to the block that it touches. A list of items that `{:toc}` marks
 * is only a placeholder, and is left out.
 */
export function attributeLists(): Plugin {
  return {
    transform(tree, file): void {
      if (file.value?.includes("{") === false) return;
      walk(tree as Root, (node) => {
        if (!("children" in node)) return;
        node.children.slice(1).forEach((child, index) => {
          const span = node.children[index];
          if (!/^(?:text|break)$/.test(span.type)) give(span, take(child, AT_START));
        });
        node.children = withBlockLists(node);
      });
    },
  };
}

function withBlockLists({ children }: Parent): Node[] {
  return children.filter((block, index) => {
    const below = takeFromEnd(block);
    if (below?.toc !== undefined && block.type === "list") return false;
    give(block, below);
    if (block.type !== "paragraph") return true;
    const above = take(block.children[0], FIRST_LINE);
    if (!above) return true;
    const isEmpty = isBlank(block);
    const previous = children[index - 1];
    const touches = (previous?.position?.end.line ?? -1) + 1 === block.position?.start.line;
    give(touches ? previous : isEmpty ? children[index + 1] : block, above);
    return !isEmpty;
  });
}

/** CommonMark takes the line below a block for more of its last paragraph, or for a table's row. */
function takeFromEnd(block: Node, pattern = AT_END): Properties | undefined {
  if (!("children" in block)) return;
  const last = block.children.at(-1);
  if (block.type === "paragraph" || block.type === "heading") return take(last, pattern);
  if (block.type === "table") {
    const cells = (last as Parent).children as Parent[];
    const found = cells.slice(1).every(isBlank) ? take(cells[0].children[0], AT_START) : undefined;
    if (found && isBlank(cells[0])) block.children.pop();
    return found;
  }
  const isContainer = /^(?:list|listItem|blockquote)$/.test(block.type);
  return last && isContainer ? takeFromEnd(last, LAST_LINE) : undefined;
}

function isBlank({ children }: Parent): boolean {
  return children.every((child) => child.type === "text" && !child.value);
}

/** Cuts lists out of a text node. What only looks like one, such as `{:a => 1}`, stays. */
function take(node: Node | undefined, pattern: RegExp): Properties | undefined {
  if (node?.type !== "text") return;
  const lists = [...pattern.exec(node.value)?.[0].matchAll(LIST) ?? []];
  const attributes = readAttributes(`{${lists.map(([, inside]) => respelled(inside)).join(" ")}}`);
  if (!attributes) return;
  node.value = node.value.replace(pattern, "");
  return toProperties(attributes);
}

/** Smart punctuation has curled the quotes, and kramdown lets classes follow with no space. */
function respelled(list: string): string {
  return list.trim().replace(/[“”]/g, '"').replace(/[‘’]/g, "'")
    .replace(/^(?:no_)?toc\b/, '$&=""')
    .replace(/^[.#][\w.#-]+/, (run) => run.replace(/[.#]/g, " $&"));
}

function give(node: Node | undefined, properties: Properties | undefined): void {
  if (!node || !properties) return;
  const { toc: _toc, no_toc: _noToc, ...rest } = properties;
  node.properties = toProperties([node.properties ?? {}, rest].flatMap(Object.entries));
}
