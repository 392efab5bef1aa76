/** kramdown's inline attribute lists. See kramdown.gettalong.org/syntax.html#inline-attribute-lists. */
import type { Plugin } from "../options/options.ts";
import { readAttributes, toProperties } from "../syntax/attributes/read.ts";
import type { Node, Parent, Properties, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";
import { kramdownForms } from "./kramdown_forms.ts";

const LIST = /\{:(?!:)([^{}\n]{1,500}?):?\}/g;
const LISTS = `(?:\\{:[^{}\\n]{1,500}\\}\\n?){1,10}`;
const AT_START = new RegExp(`^${LISTS}(?<!\\n)`);
const FIRST_LINE = new RegExp(`^${LISTS} *`);
const LAST_LINE = new RegExp(`\\n${LISTS}$`);

/**
 * Gives `{: .wide}` to the link, picture or other span just before it, or on a line of its own to
 * the block that it touches. A list that `{:toc}` marks is only a placeholder, and is left out.
 * The other forms that only kramdown reads come with it.
 */
export function attributeLists(): Plugin {
  return {
    ...kramdownForms,
    transform(tree, file): void {
      if (file.value?.includes("{:") === false) return;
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
function takeFromEnd(block: Node): Properties | undefined {
  if (!("children" in block)) return;
  const last = block.children.at(-1);
  if (block.type === "paragraph") return take(last, LAST_LINE);
  if (block.type === "table") {
    const cells = (last as Parent).children as Parent[];
    const found = cells.slice(1).every(isBlank) ? take(cells[0].children[0], AT_START) : undefined;
    if (found && isBlank(cells[0])) block.children.pop();
    return found;
  }
  return last && /^(?:list|listItem|blockquote)$/.test(block.type) ? takeFromEnd(last) : undefined;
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
