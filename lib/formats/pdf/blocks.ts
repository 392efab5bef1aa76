/** The handlers of blocks, but for tables. */
import { isLoose } from "../../transforms/lists.ts";
import type { Alert, List, ListItem, Parent } from "../../tree/nodes.ts";
import { plainLine } from "../../tree/plain_text.ts";
import { text } from "../../tree/walk.ts";
import { alignmentOf } from "../alignment.ts";
import { ordinalOf } from "../ordinals.ts";
import { tokensOf } from "../tokens.ts";
import type { HandlerTable } from "../walker.ts";
import { anchored, block, hang, indent, markFirst } from "./boxes.ts";
import { verbatim } from "./code.ts";
import { literal, styled } from "./inlines.ts";
import {
  fill,
  type Item,
  kept,
  type PdfScope,
  space,
  type State,
  type Strip,
  strip,
} from "./items.ts";
import { measure, setLines } from "./lines.ts";
import { RULE_COLOR } from "./styles.ts";

const BULLETS = ["•", "◦", "▪", "▫", "▸", "▹"];
const ALERT_COLORS: Record<Alert["kind"], string> = {
  note: "#0b57b8",
  tip: "#1a7f37",
  important: "#7a44cf",
  warning: "#9a6700",
  caution: "#c4222e",
};

/** A line over `share` of the width, from the side where text starts. */
function rule({ left, width, direction }: State, share = 1): Strip {
  const start = direction === "rtl" ? left + width * (1 - share) : left;
  return strip(1, [fill(start, 0, width * share, 0.75, RULE_COLOR)]);
}

function roomFor(marker: string, scope: PdfScope): number {
  const { state } = scope;
  return Math.max(state.look.size * 1.7, measure(literal(marker, scope), state).most + 7);
}

function boxOf({ checked }: ListItem): string {
  return typeof checked === "boolean" ? (checked ? "☑" : "☐") : "";
}

function listItems(list: List, scope: PdfScope): Item[] {
  const { level, styles } = scope.state;
  const items = list.children as ListItem[];
  const markers = items.map((item, index) =>
    list.ordered
      ? `${ordinalOf(list, index)}. ${boxOf(item)}`.trim()
      : boxOf(item) || BULLETS[level % BULLETS.length]
  );
  const room = roomFor(markers.reduce((a, b) => b.length > a.length ? b : a, ""), scope);
  const gap = isLoose(list) ? styles.paragraph.spaceAfter : 2;
  const inside = scope.with({
    level: list.ordered ? level : level + 1,
    styles: { ...styles, list: { ...styles.list, spaceAfter: gap } },
  });
  return items.flatMap((item, index) => [
    ...hang(inside, literal(markers[index], scope), room, (inner) => inner.write(item)),
    space(gap),
  ]);
}

function aligned(node: Parent, scope: PdfScope): Item[] {
  const items = scope.children(node);
  const alignment = alignmentOf(node);
  const areRuns = items.length > 0 && items.every(({ kind }) => kind !== "strip");
  return alignment && areRuns ? setLines(items, scope.state, alignment) : items;
}

export const BLOCKS = {
  root: (node, scope) => scope.children(node),

  paragraph(node, scope) {
    const { paragraph } = scope.state.styles;
    const style = node.tight ? { ...paragraph, spaceBefore: 0, spaceAfter: 2 } : paragraph;
    return anchored(block(scope, style, (inner) => aligned(node, inner)), node.properties?.id);
  },

  heading(node, scope) {
    const { depth } = node;
    const title = plainLine(node);
    const style = scope.state.styles[`heading${depth}`];
    const strips = anchored(block(scope, style, (inner) => aligned(node, inner)), node.id);
    return markFirst(strips, () => title ? [{ kind: "bookmark", title, depth }] : []).map(kept);
  },

  titleBlock({ title, authors, date }, scope) {
    const { styles } = scope.state;
    const byline = [authors.join(", "), date].filter(Boolean).join(" · ");
    return [
      ...title ? block(scope, styles.title, (inner) => inner.write(text(title))) : [],
      ...byline ? block(scope, styles.byline, (inner) => inner.write(text(byline))) : [],
    ];
  },

  blockquote: (node, scope) =>
    block(scope, scope.state.styles.blockquote, (inner) => inner.children(node), RULE_COLOR),

  alert(node, scope) {
    const color = ALERT_COLORS[node.kind];
    return block(scope, scope.state.styles.alert, (inner) => [
      ...setLines(literal(node.label, styled(inner, "strong", { color })), inner.state).map(kept),
      space(2),
      ...inner.children(node),
    ], color);
  },

  code(node, scope) {
    const strips = block(
      scope,
      scope.state.styles.code,
      (inner) => verbatim(tokensOf(node), inner),
    );
    return anchored(strips, node.properties?.id);
  },

  thematicBreak: (_, { state }) => [space(12), rule(state), space(12)],

  list: (node, scope) => block(scope, scope.state.styles.list, (inner) => listItems(node, inner)),
  listItem: (node, scope) => scope.children(node),

  defList: (node, scope) => scope.children(node),
  defListTerm: (node, scope) =>
    block(scope, scope.state.styles.term, (inner) => inner.children(node)).map(kept),
  defListDescription: (node, scope) =>
    block(indent(scope, 20), scope.state.styles.definition, (inner) => inner.children(node)),

  footnoteList: (node, scope) =>
    block(scope, scope.state.styles.footnotes, (inner) => [
      kept(rule(inner.state, 1 / 3)),
      space(6),
      ...inner.children(node),
    ]),

  footnoteDefinition(node, scope) {
    const { number } = node;
    const marker = literal(`${number}.`, styled(scope, "link", { url: `#mark ${number}` }));
    const room = roomFor(`${Math.max(number, 99)}.`, scope);
    const strips = hang(scope, marker, room, (inner) => inner.children(node));
    return [...anchored(strips, `note ${number}`), space(4)];
  },
} satisfies Partial<HandlerTable<State, Item[]>>;
