/** Ordinary Mmark, with blocks in the places where RFC XML's grammar has no room for them. */
const BLOCKS = [
  "Text *a *b* c* **MUST** ~~d~~ H~2~O $x$ `c` a  \nb ![pic](a.png) [^n] (!tea, green) <<1>>",
  "[in](#1st) [out](https://example.com/?a&b) [lost](#lost) (#lost) (#thé) [**MUST** (!a)](#1st)",
  "[@!RFC2119, section 2; @-RFC1; @I-D.a-b#03; @Unknown; @3GPP; @rfc2119; @RFC8948@STD14]",
  "Thanks, [@Ann] and *[@Ann]*.",
  "![alone](a.svg)",
  "```c\na ]]> b //<<1>>\n```",
  "```\na ]]> b\n```\nFigure: Art *here*.",
  "$$\nx < y\n$$",
  "a | b\n--|--:\n1 ||\n==|==\n3 | 4\nTable: Sums.",
  "a | b\n--|--",
  "> a\n>\n> > b\nQuote: <https://example.com>, Ann",
  ">",
  "> [!NOTE]\n> Mind.",
  "A> Aside.",
  "!---\n```\na\n```\nFigure: One.\n\ntext\n!---\nFigure: All.",
  "One\nTwo\n: first\n: second",
  "- [x] done\n-\n- ![a](a.png)",
  '{type="A" spacing="wide" title="t" .c}\n1. a',
  "(@ex)  Example (@ex).",
  "***",
  "#### Deep",
  "<details><summary>Raw</summary>HTML</details>",
];

const within = (first, rest) =>
  BLOCKS.map((block) => first + block.replaceAll("\n", `\n${rest}`)).join("\n\n");

const BODY = [
  ...BLOCKS,
  ".# Abstract",
  ...BLOCKS,
  "# One {#1st}",
  within("> ", "> "),
  within("A> ", "A> "),
  within("- ", "  "),
  within("Term\n: ", "  "),
  "### Thé {#thé}",
  ".# Note {#note}",
  "-# Part",
  "[^n]: A note (#note) (#abstract).\n\n    > Quoted.",
  '<reference anchor="3GPP"><front><title>A &amp; B</title><author/></front></reference>',
].join("\n\n");

const TITLE = `%%%
title = "A <b> & c"
date = 2020-01-02
updates = [1, 2]
submissionType = "nobody"
[[author]]
fullname = "Ann"
role = "chief"
[author.address]
emails = ["a@example.com"]
postal = { city = "Bern", streets = ["1", "2"] }
%%%`;

export const RFC_SAMPLES = {
  empty: "",
  bare: BODY,
  titled: `${TITLE}\n\n.# Note\n\n{mainmatter}\n\n${BODY}\n\n{backmatter}\n\nText.\n\n# Appendix`,
};

const titled = (fields, body = "# One") =>
  `%%%\ntitle = "T"\ncategory = "info"\n${fields}\n[[author]]\nfullname = "Ann"\n%%%\n\n${body}`;
const draft = (body) => titled("", body);
const source = (inside) => draft(`# One\n\n[@A]\n\n<reference anchor="A">${inside}</reference>`);

/**
 * What the grammar allows or Mmark takes, and xml2rfc 3.32 refuses. Each has a part of the XML that
 * it takes instead, without line breaks, and the report, if something had to change.
 */
export const REFUSALS = {
  "text before the first heading": [
    draft("{mainmatter}\n\nFirst.\n\n# One"),
    '<note><t>First.</t></note></front><middle><section anchor="one">',
    /became a note/,
  ],
  "text before the first appendix": [
    draft("# One\n\n{backmatter}\n\nFirst.\n\n# More\n\nSecond."),
    '<back><section anchor="more"><name>More</name><t>First.</t><t>Second.</t>',
    /moved into the section "More"/,
  ],
  "a subsection of an unnumbered section": [
    draft('# One\n\n{numbered="false"}\n# Two\n\n## Three\n\n{numbered="true"}\n### Four'),
    '<section anchor="three" numbered="false"><name>Three</name><section anchor="four" numbered="false">',
  ],
  "a numbered section after an unnumbered one": [
    draft('{numbered="false"}\n# One\n\n## Two\n\n# Three'),
    '<section anchor="one" numbered="true">',
    /"One" got a number/,
  ],
  "a numbered section after a note": [
    draft("# One\n\n.# Aside\n\n# Three"),
    '<section anchor="aside"><name>',
    /"Aside" got a number/,
  ],
  "a listed section in an unlisted one": [
    draft('{toc="exclude"}\n# One\n\n{toc="include"}\n## Two'),
    '<section anchor="one" toc="include">',
    /"One" is in the table of contents/,
  ],
  "more appendices than letters": [
    draft(
      `# One\n\n{backmatter}\n\n${Array.from({ length: 27 }, (_, n) => `# A${n + 1}\n`).join("")}`,
    ),
    '<name>A25</name><section anchor="a26">',
    /part of the section "A25"/,
  ],
  "no title block": [
    "# One",
    '<title>Untitled</title><author fullname="Unknown"/>',
    /a title is required/,
  ],
  ...Object.fromEntries(
    `table-1 figure-it-out section-a iref-a u-turn copyright toc status-of-memo authors-addresses
    rfc.index.index name-resolution name-resolution-2 name-references name-a-title-that-is-far-too-lon`
      .split(/\s+/).map((id) => [`the anchor ${id}`, [
        draft(
          `# Resolution\n\n# Resolution\n\n# A *title* that is far too long\n\n# X {#${id}}\n\n(#${id})`,
        ),
        `<section anchor="_${id}"><name>X</name><t><xref target="_${id}">`,
        /keeps the anchor/,
      ]]),
  ),
  "a section of what is not an RFC": [
    draft("# One\n\n[@BCP14, section 2] [@W3C.a, see, section B.1] [@BCP14, p. 3]"),
    'Section 2 of <xref target="BCP14"></xref> <xref target="W3C.a"></xref>, Appendix B.1 <xref target="BCP14"></xref>, p. 3',
  ],
  "the number of what has none": [
    draft("# One\n\n{#code}\n```\na\n```\n\n(#code, use counter) (#one, use counter)"),
    '<xref target="code"></xref> <xref target="one" format="counter">',
    /"code" has no number/,
  ],
  "a picture that is not SVG": [
    draft("# One\n\n![Tea](a.png)\n\n![Pot](https://example.com)\nFigure: A pot."),
    '<t><eref target="a.png">Tea</eref></t><figure><name>A pot.</name><artwork><![CDATA[Pothttps://example.com]]>',
    /a.png is a link/,
  ],
  "no heading to list": [draft("Text."), 'tocInclude="false"'],
  "a cell across columns": [
    draft("# One\n\na | b\n--|--\n1 ||"),
    '<tr><td colspan="2">1</td></tr>',
  ],
  "the counter of a list that is not there": [
    draft('# One\n\n{type="%p%d"}\n1. a'),
    'type="%d"',
    /%p is left out/,
  ],
  "a counter with no number in it": [
    draft('# One\n\n{type="Step" indent="wide"}\n1. a'),
    '<ol spacing="compact"><li>',
    /<ol> cannot have type="Step"/,
  ],
  "a reference with two organizations": [
    source(
      "<front><author><organization>B</organization><organization>C</organization></author><title>T</title></front>",
    ),
    "<title>T</title><author><organization>B, C</organization></author>",
  ],
  "a reference with parts of its own": [
    source('<front><title>T</title><isbn>12</isbn><date year="2019-2021"/></front>'),
    "<author/><date>2019-2021</date></front><annotation>12</annotation>",
    /"A" cannot have <isbn> in <front>/,
  ],
  "a status that the stream lacks": [
    titled(
      'submissionType = "IAB"\nseriesInfo = { name = "Internet-Draft", value = "a", status = "standard" }',
    ).replace('category = "info"', ""),
    'submissionType="IAB" category="info"',
    /IAB stream has no status "standard"/,
  ],
  "two streams": [
    titled(
      'submissionType = "IRTF"\nseriesInfo = { name = "Internet-Draft", value = "a", stream = "IETF" }',
    ),
    'value="a" stream="IRTF"',
    /one stream/,
  ],
  "consensus outside a group": [
    titled('submissionType = "independent"\nconsensus = true'),
    'category="info"><front>',
    /consensus is left out/,
  ],
  "unknown legal terms": [titled('ipr = "full2026"'), 'ipr="none"', /no notice for ipr "full2026"/],
  "a date before the legal terms": [titled("date = 2003-04-01"), 'ipr="none"', /before 2009-02-15/],
  "a day that the calendar lacks": [
    titled('date = "2023-02-30"'),
    "<date>2023-02-30</date>",
    /today's date/,
  ],
  "a depth that is no number": [titled('tocDepth = "deep"'), 'category="info"><front>', /"deep"/],
  "a surname alone": [titled('[[author]]\nsurname = "Bo"'), '<author surname="Bo" fullname="Bo"/>'],
  "a name in another script": [
    titled('[[author]]\nfullname = "李雷"\nsurname = "李"\nascii = "Lei Li"'),
    'asciiSurname="Li" asciiFullname="Lei Li"',
  ],
  "such a name without its Latin form": [
    titled('[[author]]\nfullname = "李雷"'),
    'asciiFullname="U+674E U+96F7"',
    /"李雷" needs ascii/,
  ],
};

/** Puts a stub in the place of each source that an include or an entity would fetch. */
export function withStubs(xml) {
  const source = /<xi:include href="[^"]*\/reference\.([^"]*)\.xml"\/>|&reference\.([^;]*);/g;
  return xml.replace(/<!DOCTYPE[^\]]*\]>/, "").replace(source, (_, included, entity) => {
    const anchor = (included ?? entity).replace(/^(RFC|BCP|STD)\./, "$1").replace(
      /draft-(.*)-\d+$/,
      "$1",
    );
    return `<reference anchor="${anchor}"><front><title/><author/><date/></front></reference>`;
  });
}
