/** A post with no title takes its first heading, which then leaves the body. */
import type { Waiting } from "../../errors/promises.ts";
import type { Options } from "../../options/options.ts";
import { readRawHtml } from "../../transforms/raw_html/mod.ts";
import { finishing } from "../../transforms/steps.ts";
import { hasContent } from "../../transforms/summary.ts";
import type { Node, Parent, Root } from "../../tree/nodes.ts";
import { plainLine } from "../../tree/plain_text.ts";
import { headingText } from "../../tree/title.ts";
import { find } from "../../tree/walk.ts";

/** A line that may end a heading: `# Title`, an underline, or one with `</h1>`. */
const HEADING_END = /^ {0,3}(?:#.*|[=-]+[ \t]*)$|<\/h[1-6]>.*/gim;

/** Tags that only lay out what they hold. A heading in a quote, a list or `<details>` is theirs. */
const WRAPPERS =
  /^(?:a|article|b|center|div|font|header|hgroup|main|p|section|span|strong|table|tbody|td|th|thead|tr)$/;

/** The text of a body's first heading. Only the lines down to it are parsed. */
export function* firstHeading(
  body: string,
  path: string,
  markdown: Options,
): Waiting<string | undefined> {
  const options = { ...markdown, resolveUrl: undefined };
  // A plugin's warnings are reported when the body is read.
  const context = { readRawHtml, file: { path, warn(): void {} } };
  function* textIn(length: number): Waiting<string | undefined> {
    const heading = titleIn(yield* finishing(body.slice(0, length), options, context));
    return heading && headingText(heading);
  }
  try {
    for (let length = 0; length < body.length;) {
      const next = new RegExp(HEADING_END);
      next.lastIndex = length;
      if (!next.test(body)) return;
      // Doubling keeps the work linear where many lines only look like headings, as in code.
      const end = body.indexOf("\n", Math.max(next.lastIndex, length * 2));
      length = end < 0 ? body.length : end;
      const text = yield* textIn(length);
      // Brackets may be a link or a footnote that is defined further down.
      if (text) return text.includes("[") ? yield* textIn(body.length) : text;
    }
  } catch {
    // The fault is reported when the body is read, with its line.
    return undefined;
  }
}

/** A finished tree without the heading that became its title, and that heading's id. */
export function withoutTitle(tree: Root): { rest: Root; id?: string } {
  const heading = titleIn(tree);
  if (!heading) return { rest: tree };
  const without = <T extends Parent>(parent: T): T => ({
    ...parent,
    children: parent.children.flatMap((child): Node[] => {
      if (child === heading) return picturesOf(heading);
      if (!isWrapper(child) || titleIn(child) !== heading) return [child];
      const rest = without(child);
      return rest.children.some(hasContent) || rest.properties?.id ? [rest] : [];
    }),
  });
  return { rest: without(tree), id: heading.properties?.id };
}

/** Puts a target for links to the title at the top of a tree. */
export function withAnchor(tree: Root, id: string): Root {
  const anchor: Node = { type: "element", tagName: "div", properties: { id }, children: [] };
  return { ...tree, children: [anchor, ...tree.children] };
}

function titleIn(parent: Parent): Parent | undefined {
  for (const child of parent.children) {
    const found = isTitle(child) ? child as Parent : isWrapper(child) && titleIn(child);
    if (found) return found;
  }
}

function isWrapper(node: Node): node is Parent {
  if (node.type === "element") return WRAPPERS.test(node.tagName);
  return node.type === "link" || node.type === "paragraph";
}

/** A logo or a badge in the heading stays in the body. */
function picturesOf(heading: Parent): Node[] {
  const children = heading.children.filter((child) => find(child, ({ type }) => type === "image"));
  return children.length ? [{ type: "paragraph", children }] : [];
}

function isTitle(node: Node): boolean {
  const isHeading = node.type === "heading" ||
    (node.type === "element" && /^h[1-6]$/.test(node.tagName));
  return isHeading && plainLine(node) !== "";
}
