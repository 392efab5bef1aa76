/** The anchors that xml2rfc keeps for itself (its `preptool.py`). */

const OWN =
  /^(?:(?:figure|iref|section|table|u)-|rfc\.index\.|(?:authors-addresses|copyright|status-of-memo|toc)$)/;

const OWN_TITLES = [
  "Author's Address",
  "Authors' Addresses",
  "Copyright Notice",
  "Index",
  "Informative References",
  "Normative References",
  "References",
  "Status of This Memo",
  "Table of Contents",
];

/** Each title gets the anchor `name-the-title`, cut at this length or later, and a count if it repeats. */
const SHORTEST_CUT = 32;

/** Tells whether an anchor is taken, in a document with these headings and captions. */
export function reservedAmong(titles: string[]): (anchor: string) => boolean {
  const names = [...OWN_TITLES, ...titles].map((title) => lettersOf(`name${title}`));
  const isMade = (anchor: string): boolean => {
    const letters = lettersOf(anchor);
    const mayBeCut = anchor.length >= SHORTEST_CUT;
    return names.some((name) => mayBeCut ? name.startsWith(letters) : name === letters);
  };
  return (anchor) =>
    OWN.test(anchor) ||
    anchor.startsWith("name-") && [anchor, anchor.replace(/-\d+$/, "")].some(isMade);
}

/** Where xml2rfc puts hyphens depends on a title's markup, so they are not compared. */
function lettersOf(text: string): string {
  return text.normalize("NFKD").toLowerCase().replace(/[^a-z\d]/g, "");
}
