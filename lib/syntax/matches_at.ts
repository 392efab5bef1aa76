/** Whether a sticky pattern matches at an index. */
export function matchesAt(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}

/** Whether it matches at any `mark`. A text is searched far faster for that than for a pattern. */
export function matchesAtAny(sticky: RegExp, text: string, mark: string): boolean {
  let index = text.indexOf(mark);
  while (index >= 0 && !matchesAt(sticky, text, index)) index = text.indexOf(mark, index + 1);
  return index >= 0;
}
