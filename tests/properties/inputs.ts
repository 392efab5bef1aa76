/** Text that is dense in our own syntax and in hostile HTML, and every mix of options. */
import { highlight } from "../../lib/plugins/highlight/mod.ts";
import { mathml } from "../../lib/plugins/math/mod.ts";
import { fc } from "../support/packages.ts";

const oneOf = (list) => fc.constantFrom(...list);
const words = (list) => list.trim().split(/\s+/);
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(""));
const some = (part, maxLength) =>
  fc.array(part, { maxLength, size: "max" }).map((all) => all.join(""));

const TAGS = words(`a img p div b table tr td details pre video source form input button select
  option textarea title iframe script style noscript template xmp plaintext object embed base meta
  svg use path foreignObject desc animate set math mtext mglyph annotation-xml x:script my-tag`);

const ATTRIBUTES = words(`href src srcset xlink:href action formaction poster data ping cite id name
  class title style fill target rel onerror ONCLICK srcdoc f-partial is key ref children __proto__
  dangerouslySetInnerHTML innerHTML constructor`);

const url = oneOf([
  ...words(`javascript:x() JaVaScRiPt:x &#106;avascript:x java&#9;script:x javascript&colon;x
    vbscript:x data:text/html,x data:image/svg+xml,x data:image/png;base64,AA https://a.b/?c&d=]]>
    // //a:b /\\a ../../x #a # % %zz a.md mailto:a@b.c url(javascript:x) \u0001javascript:x`),
  " javascript:x",
  "a 1x, javascript:x 2x",
]);

const breakout = oneOf(
  words("textarea title iframe style noscript script").map((tag) => `</${tag}><img src onerror=x>`),
);

const attribute = joined(
  oneOf([" "]),
  oneOf(ATTRIBUTES),
  fc.oneof(url, url, breakout).map((value) => `="${value}"`),
);

const tag = fc.oneof(
  joined(oneOf(["<"]), oneOf(TAGS), some(attribute, 3), oneOf([">", ">", ">", "/>", ""])),
  oneOf(TAGS).map((name) => `<${name}>`),
  oneOf(TAGS).map((name) => `</${name}>`),
);

const mark = oneOf([
  ...words(`* ** _ __ ~ ~~ ^ ^[ [ ] ![ ]( ) ( [] [a] [^a] [^b] [a][] \` \`\` $ $$ \\ \\\\ | { } {#a}
    {#__proto__} " ' -- --- ... 1/2 12/345 (c) & &amp; &#0; &#xD800; < > <!-- --> <!--more--> <?
    <![CDATA[ ]]> www.a.b \\www.a.b http://a.b a@b.c a b 1 é 中 。 「 😀 : = # % \\frac{a}{b}
    \\href{javascript:x}{a} __proto__ constructor`),
  ...[" ", " ", "  ", "\t", "\\ ", "\0", "\b", "\ud800", "\uffff", "\ufeff", "\u2028", "\u00a0"],
]);

const inline = fc.oneof(
  { weight: 8, arbitrary: mark },
  { weight: 4, arbitrary: tag },
  joined(oneOf(["[a](", "![a](", "[a] (", "[a](<"]), url, oneOf([")", ' "a"b")', ">)"])),
  url.map((address) => `<${address}>`),
  fc.tuple(oneOf(words("* ** _ ~ ~~ ^ $ $$ ` \" '")), mark).map(([m, text]) => m + text + m),
  fc.string({ unit: "binary", maxLength: 2 }),
);

export const phrase = some(inline, 7);

const container = oneOf(["> ", ">", "- ", "1. ", "- [x] ", ": ", "[^a]: ", "  ", "    ", "\t"]);

const content = fc.oneof(
  { weight: 5, arbitrary: phrase },
  joined(oneOf(["# ", "#", "### ", "% ", "```", "~~~ ", "$$", "| ", "[^b]: "]), phrase),
  joined(oneOf(["[a]: "]), url),
  joined(oneOf(["{", "{#a", "{.b"]), some(attribute, 2), oneOf(["}"])),
  joined(phrase, oneOf(["|"]), phrase, oneOf(["\n-|:-:", "\n-|-\na|b\n=|="])),
  oneOf(["", "===", "---", "```", "```js", "$$", "===|===", "> [!NOTE]", "[!TIP]", "{#a}", ":"]),
);

const line = joined(
  fc.oneof(oneOf([""]), some(container, 3)),
  content,
  oneOf(["\n", "\n", "\n", "\n\n", "\r\n", "\r", "  \n", ""]),
);

/** Mixed lines, or tags alone, which nest deeply enough to change how HTML reads them. */
export const markdown = fc.oneof(
  { weight: 4, arbitrary: some(line, 8) },
  some(tag, 14).map((tags) => `<div>${tags}`),
);

const SWITCHES = words(`tables strikethrough autolinks taskLists footnotes inlineFootnotes alerts
  headingIds autoHeadingIds definitionLists smartPunctuation cjkEmphasis smartFractions math
  superSubscript attributes tableFooters hardLineBreaks nonBreakingSpace noIntraEmphasis
  eightColumnTabs titleBlock classicSyntax cjkAutolinks noIntraStrikethrough closedHtmlBlocks`);

const switches = (value) => Object.fromEntries(SWITCHES.map((name) => [name, value]));

const PLUGINS = [highlight(), mathml()];

/** Options with one of the given `html` modes. The widest `allow` names all that is generated. */
export function optionsWith(...modes) {
  return fc.record({
    html: oneOf(modes),
    preset: oneOf(["commonmark", "gfm", "common"]),
    extensions: fc.oneof(fc.record(switches(fc.boolean())), oneOf([{}, switches(true)])),
    allow: oneOf([undefined, { tags: TAGS, attributes: { "*": ATTRIBUTES } }]),
    idPrefix: oneOf([undefined, "x-"]),
    untrusted: oneOf([undefined, undefined, true]),
    headingAnchors: fc.boolean(),
    plugins: fc.boolean().map((on) => on ? PLUGINS : undefined),
    resolveReference: oneOf([undefined, (label) => label.length % 2 ? { url: label } : undefined]),
    // Without a prefix, the ids of a stranger's footnotes are random.
  }).map((options) => options.untrusted ? { ...options, idPrefix: "u-" } : options);
}

export const SAFE_MODES = ["sanitize", "sanitize", "sanitize", "escape", "skip"];

const name = fc.oneof(
  phrase,
  url,
  some(oneOf(words(`.. / / \\ . a A %2e %2f C: index .html feed.atom ? # " < & é \0 posts`)), 5),
);

/** A post's fields. Most leave it fit to publish, so that its text reaches the pages and feeds. */
export const fields = fc.record({
  title: phrase,
  summary: phrase,
  author: fc.oneof(phrase, phrase.map((text) => `${text} <a@b.c>`)),
  tags: fc.array(name, { maxLength: 2 }),
  image: url,
  toc: fc.boolean(),
}, { requiredKeys: [] });

export const addresses = fc.record({
  slug: name,
  aliases: fc.array(name, { maxLength: 2 }),
}, { requiredKeys: [] });

export const fileName = name;

export const frontMatter = joined(
  oneOf(["---\n", "+++\n", "{\n", "% ", ""]),
  some(
    joined(
      oneOf(words('title date tags slug aliases __proto__ "title" <<')),
      oneOf([": ", " = ", ": &a ", ": *a", ": [", ":\n  - "]),
      fc.oneof(name, oneOf(["2021-01-16", '"a"', "1", "{}"])),
      oneOf(["\n"]),
    ),
    3,
  ),
  oneOf(["---\n", "+++\n", "}\n", "\n"]),
);
