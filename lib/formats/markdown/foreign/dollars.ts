/** TeX between dollars, where the same mark opens and closes. */
import { matchesAt } from "../../../syntax/matches_at.ts";
import {
  BLANK_LINE,
  blotted,
  endsLine,
  type Span,
  spanOfMatch,
  startsLine,
  type Texts,
} from "./span.ts";

export function dollarSpans({ prose }: Texts): Span[] {
  const display = displaySpans(prose);
  return [...display, ...inlineSpans(blotted(prose, display))];
}

function marksIn(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].filter(([mark]) => mark[0] === "$").map(spanOfMatch);
}

function displaySpans(text: string): Span[] {
  const marks = marksIn(text, /\\.|\$\$/g);
  const spans: Span[] = [];
  for (let index = 0; index < marks.length; index++) {
    const [open, close] = [marks[index], marks[index + 1]];
    const isBlock = startsLine(text, open.start) || endsLine(text, open.end);
    if (close && (isBlock || !BLANK_LINE.test(text.slice(open.end, close.start)))) {
      spans.push({ start: open.start, end: close.end });
      index++;
    } else if (isBlock) {
      // With one left over, there is no telling which of them open.
      return [{ start: marks[0].start, end: open.end }];
    }
  }
  return spans;
}

/** Wider than Pandoc's rule, since MathJax allows spaces inside the marks. Prices stay out. */
function inlineSpans(text: string): Span[] {
  const marks = marksIn(text, /\\.|\$/g);
  const spans: Span[] = [];
  for (let index = 1; index < marks.length; index++) {
    const [open, close] = [marks[index - 1], marks[index]];
    const tex = text.slice(open.end, close.start);
    const isPrompt = tex[0] === " " && startsLine(text, close.start);
    const closes = matchesAt(/(?<=\S)\$(?!\d)|\$(?![\w\\])|(?<=[}\]])\$/y, text, close.start);
    if (!closes || isPrompt || BLANK_LINE.test(tex)) continue;
    spans.push({ start: open.start, end: close.end });
    // After what may be a price, the closing mark may yet open a formula.
    if (!/^\d/.test(tex) || !matchesAt(/[\w\\]/y, text, close.end)) index++;
  }
  return spans;
}
