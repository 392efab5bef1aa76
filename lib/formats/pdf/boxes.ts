/** Stacks strips, and puts space, fills and markers around them. */
import {
  fill,
  type Item,
  kept,
  type Mark,
  type PdfScope,
  type Run,
  space,
  type State,
  type Strip,
  strip,
} from "./items.ts";
import { setLines } from "./lines.ts";
import { restyle, type Style } from "./styles.ts";

const PADDING = 7;
const BAR = 2.5;
/** Indents stop here, so that deep nesting still has room for its text. */
const NARROWEST = 110;

/** Sets any runs among `items` as lines, and collapses spaces that meet. */
export function stack(items: Item[], state: State): Strip[] {
  const strips: Strip[] = [];
  let runs: Run[] = [];
  const endRuns = (): void => {
    if (runs.length) setLines(runs, state).forEach((line) => strips.push(line));
    runs = [];
  };
  for (const item of items) {
    if (item.kind !== "strip") {
      runs.push(item);
      continue;
    }
    endRuns();
    const last = strips.at(-1);
    if (!item.isSpace || !last?.isSpace) strips.push(item);
    else if (item.height > last.height) strips[strips.length - 1] = item;
  }
  endRuns();
  return strips;
}

function trim(strips: Strip[]): Strip[] {
  const isSolid = ({ isSpace }: Strip): boolean => !isSpace;
  return strips.slice(strips.findIndex(isSolid), strips.findLastIndex(isSolid) + 1);
}

/** `before` is on the side where the text starts. */
export function indent(scope: PdfScope, before: number, after = 0): PdfScope {
  const { left, width, direction } = scope.state;
  if (width - before - after < NARROWEST) return scope;
  return scope.with({
    left: left + (direction === "rtl" ? after : before),
    width: width - before - after,
  });
}

/** Adds marks to the first strip that is not space. */
export function markFirst(strips: Strip[], marksOf: (first: Strip) => Mark[]): Strip[] {
  const at = strips.findIndex(({ isSpace }) => !isSpace);
  if (at < 0) return strips;
  return strips.with(at, { ...strips[at], marks: [...marksOf(strips[at]), ...strips[at].marks] });
}

export function anchored(strips: Strip[], id: string | undefined): Strip[] {
  return id ? markFirst(strips, () => [{ kind: "anchor", id }]) : strips;
}

/** A block in a style. `bar` is the colour of a line down the side where its text starts. */
export function block(
  scope: PdfScope,
  style: Style,
  content: (inner: PdfScope) => Item[],
  bar?: string,
): Strip[] {
  const { left, width, look, direction } = scope.state;
  const edge = direction === "rtl" ? left + width - BAR : left;
  const padding = style.fill ? PADDING : 0;
  const inner = indent(scope, bar ? 12 : padding, padding).with({ look: restyle(look, style) });
  let strips = trim(stack(content(inner), inner.state));
  if (style.fill) {
    const last = strips.pop() ?? strip(0);
    strips = [kept(strip(padding - 1)), ...strips, kept(last), strip(padding - 1)];
  }
  const paint = (one: Strip): Strip => ({
    ...one,
    header: one.header?.map(paint),
    marks: [
      // The overlap hides the seams that viewers show between fills.
      ...style.fill ? [fill(left, -0.5, width, one.height + 0.5, style.fill)] : [],
      ...bar ? [fill(edge, -0.5, BAR, one.height + 0.5, bar)] : [],
      ...one.marks,
    ],
  });
  if (style.fill || bar) strips = strips.map(paint);
  return [space(style.spaceBefore), ...strips, space(style.spaceAfter)];
}

/** Indents `content` by `room`, and hangs a bullet or number before its first line. */
export function hang(
  scope: PdfScope,
  marker: Item[],
  room: number,
  content: (inner: PdfScope) => Item[],
): Strip[] {
  const inner = indent(scope, room);
  const strips = trim(stack(content(inner), inner.state));
  const { left, width, direction } = inner.state;
  const margin = { ...scope.state, width: 200 };
  // The mark keeps the order of a marker such as "a.", which would read as Latin text.
  const [line] = direction === "rtl"
    ? setLines(
      [{ kind: "text", text: "\u200f", look: margin.look }, ...marker],
      { ...margin, left: left + width + 5 },
      "left",
    )
    : setLines(marker, { ...margin, left: left - 205 }, "right");
  if (strips.length === 0) return [line];
  return markFirst(
    strips,
    ({ baseline = line.baseline! }) => lowered(line.marks, baseline - line.baseline!),
  );
}

export function lowered(marks: Mark[], by: number): Mark[] {
  return marks.map((mark) => "y" in mark ? { ...mark, y: mark.y + by } : mark);
}
