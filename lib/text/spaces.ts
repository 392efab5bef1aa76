/** Text on one line, with single spaces between its words and none around them. */
export function collapseSpaces(text: string): string {
  return text.replace(/\s\s+|[^\S ]/g, " ").trim();
}

/** The names in a list that spaces part. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}
