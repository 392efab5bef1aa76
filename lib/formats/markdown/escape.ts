/** Text that a switch would take for its syntax. The library knows CommonMark's and GFM's. */
import type { Unsafe } from "mdast-util-to-markdown";
import type { Extensions } from "../../options/presets.ts";

const IN_PROSE = {
  inConstruct: "phrasing",
  notInConstruct: [
    "autolink",
    "destinationLiteral",
    "destinationRaw",
    "image",
    "reference",
    "titleQuote",
  ],
} satisfies Partial<Unsafe>;

export function unsafeFor(switches: Extensions): Unsafe[] {
  const { smartPunctuation: smart } = switches;
  const { quotes, dashes, symbols } = typeof smart === "object"
    ? smart
    : {} as Record<string, never>;
  const rules: [isOn: unknown, ...patterns: Unsafe[]][] = [
    [smart, { character: ".", after: "\\.\\." }],
    [smart && quotes !== false, { character: '"' }, { character: "'" }],
    [smart && dashes !== false, { character: "-", after: "-" }],
    [dashes === "classic", { character: "-", before: "\\s", after: "\\s" }],
    [symbols, { character: "(", after: "(?:[cCrR]|[tT][mM])\\)" }],
    [symbols || switches.smartFractions, { character: "/", before: "\\d", after: "\\d" }],
    [switches.attributes, { character: "{", atBreak: true }],
    [switches.definitionLists, { character: ":", atBreak: true, after: "[ \\t]" }],
    [switches.headingIds, { character: "{", after: "#[^\\s{}]+\\}\\s*$" }],
    [switches.inlineFootnotes, { character: "^", after: "\\[" }],
    [switches.math, { character: "$" }],
    [switches.nonBreakingSpace, { character: "\\", after: " " }],
    [switches.summaryLines, { character: "/", atBreak: true, after: "//" }],
    [switches.superSubscript, { character: "^" }],
    [switches.tableFooters, { character: "=", before: "\\|", inConstruct: "tableCell" }],
    [switches.titleBlock, { character: "%", atBreak: true }],
  ];
  return rules.flatMap(([isOn, ...patterns]) =>
    isOn ? patterns.map((pattern) => ({ ...IN_PROSE, ...pattern })) : []
  );
}
