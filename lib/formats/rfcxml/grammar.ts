/** What the RFC XML v3 grammar allows where (RFC 7991, appendix C, as xml2rfc has amended it). */

const TEXT = /^/;
const BOOLEAN = /^(?:true|false)$/;
const ALIGN = /^(?:left|center|right)$/;
const SPACING = /^(?:normal|compact)$/;
const NUMBER = /^\d+$/;
const CELL = { align: ALIGN, colspan: NUMBER, rowspan: NUMBER };
/** One letter, or a pattern with a counter in it (RFC 7991, 2.34.5). */
const COUNTER = /^[1aAiI]$|^(?:[^%]|%[p%])*%[cCdiIoOxX](?:[^%]|%[p%])*$/;

export const STREAMS: readonly string[] = ["IETF", "IAB", "IRTF", "independent", "editorial"];

/** The attributes that an author may set, with their values. */
export const ATTRIBUTES: Partial<Record<string, Record<string, RegExp>>> = {
  artwork: { align: ALIGN, alt: TEXT, height: TEXT, name: TEXT, type: TEXT, width: TEXT },
  blockquote: { cite: TEXT, quotedFrom: TEXT },
  dl: { indent: NUMBER, newline: BOOLEAN, spacing: SPACING },
  figure: { align: ALIGN, "suppress-title": BOOLEAN },
  note: { removeInRFC: BOOLEAN },
  ol: { group: TEXT, indent: /^(?:\d+|adaptive)$/, spacing: SPACING, start: NUMBER, type: COUNTER },
  section: { numbered: BOOLEAN, removeInRFC: BOOLEAN, toc: /^(?:include|exclude|default)$/ },
  sourcecode: { markers: BOOLEAN, name: TEXT, type: TEXT },
  t: { indent: NUMBER, keepWithNext: BOOLEAN, keepWithPrevious: BOOLEAN },
  table: { align: ALIGN },
  td: CELL,
  th: CELL,
  ul: { bare: BOOLEAN, empty: BOOLEAN, indent: NUMBER, spacing: SPACING },
};

const ALL_BUT_TEXT = ["artwork", "aside", "blockquote", "figure", "sourcecode", "table"];

/** The children that an element refuses, out of those that its Markdown can have. */
const REFUSED: Partial<Record<string, string[]>> = {
  abstract: ALL_BUT_TEXT,
  aside: ["aside", "sourcecode"],
  blockquote: ["aside", "blockquote", "table"],
  em: ["em"],
  li: ["aside"],
  note: ALL_BUT_TEXT,
  strong: ["strong"],
  sub: ["br"],
  sup: ["br"],
  xref: ["bcp14", "br", "eref", "iref", "xref"],
};

export function mayHold(parent: string, child: string): boolean {
  return !REFUSED[parent]?.includes(child);
}
