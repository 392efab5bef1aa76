/** Reads raw HTML as the Markdown that means the same. */
import { spanOfCell } from "../transforms/tables.ts";
import type { Element, Node, Table, TableCell, TableRow } from "../tree/nodes.ts";
import { plainText } from "../tree/plain_text.ts";
import { find, text } from "../tree/walk.ts";
import { type Alignment, alignmentOf } from "./alignment.ts";

const TYPE_OF: ReadonlyMap<string, Node["type"]> = new Map(
  Object.entries(
    {
      b: "strong",
      blockquote: "blockquote",
      cite: "emphasis",
      dd: "defListDescription",
      del: "delete",
      dfn: "emphasis",
      dl: "defList",
      dt: "defListTerm",
      em: "emphasis",
      i: "emphasis",
      li: "listItem",
      s: "delete",
      strike: "delete",
      strong: "strong",
      sub: "subscript",
      sup: "superscript",
      var: "emphasis",
    } as const,
  ),
);

/** Markdown's node for an element, with the same children. A tag that has none stays an element. */
export function fromElement(element: Element): Node {
  const { tagName, children, properties = {} } = element;
  const type = TYPE_OF.get(tagName);
  if (type) return { type, children } as Node;
  if (/^h[1-6]$/.test(tagName)) {
    return { type: "heading", depth: Number(tagName[1]), id: properties.id, children } as Node;
  }
  switch (tagName) {
    case "br":
      return { type: "break" };
    case "hr":
      return { type: "thematicBreak" };
    case "code":
    case "kbd":
    case "samp":
    case "tt":
      return { type: "inlineCode", value: plainText(element).replace(/\s+/g, " ") };
    case "pre":
      return { type: "code", lang: languageOf(element), value: plainText(element).trimEnd() };
    case "ol":
    case "ul":
      return {
        type: "list",
        ordered: tagName === "ol",
        start: startOf(element),
        properties,
        children,
      };
    case "q":
      return { ...element, children: [text("“"), ...children, text("”")] };
    case "audio":
    case "iframe":
    case "video":
      return asLink(element);
    case "script":
    case "style":
    case "template":
      return text("");
    case "table":
      return fromTable(element);
  }
  return element;
}

function languageOf(pre: Element): string | undefined {
  const classes = [pre, ...pre.children].map((node) => node.properties?.class).join(" ");
  return /(?:^| )language-(\S+)/.exec(classes)?.[1];
}

function startOf({ properties }: Element): number {
  return /^\d{1,9}$/.test(properties?.start ?? "") ? Number(properties!.start) : 1;
}

/** What cannot be played can still be linked to. */
function asLink(media: Element): Node {
  const url = find(media, (node) => Boolean(node.properties?.src))?.properties?.src;
  if (!url) return media;
  return { type: "link", url, children: [text(plainText(media).trim() || url)] };
}

/** A ragged table may be padded to this many times its own cells. A sparser one is read as blocks. */
const MOST_PADDING = 10;

function fromTable(table: Element): Node {
  const named = (nodes: Node[], tag: RegExp): Element[] =>
    nodes.filter((node): node is Element => node.type === "element" && tag.test(node.tagName));
  const rows = named(table.children, /^t(?:head|body|foot)$/).flatMap((section) =>
    named(section.children, /^tr$/).map((row) => ({
      section,
      cells: named(row.children, /^t[dh]$/),
    }))
  );
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.reduce((sum, cell) => sum + spanOfCell(cell), 0)),
    0,
  );
  const count = rows.reduce((sum, { cells }) => sum + cells.length, 0);
  if (count === 0 || width * rows.length > MOST_PADDING * count) return table;

  const children = rows.map(({ section, cells }, index): TableRow => {
    const header = index === 0 && cells.every(({ tagName }) => tagName === "th");
    const cell = (children: Node[], align?: Alignment): TableCell => ({
      type: "tableCell",
      align: align ?? null,
      header,
      children,
    });
    const blanks = (length: number): TableCell[] => Array.from({ length }, () => cell([]));
    const filled = cells.flatMap((
      own,
    ) => [cell(own.children, alignmentOf(own)), ...blanks(spanOfCell(own) - 1)]);
    return {
      type: "tableRow",
      section: header ? "head" : section.tagName === "tfoot" ? "foot" : "body",
      children: [...filled, ...blanks(width - filled.length)],
    };
  });
  const made: Table = { type: "table", align: Array(width).fill(null), children };
  return { ...table, tagName: "div", children: [...named(table.children, /^caption$/), made] };
}
