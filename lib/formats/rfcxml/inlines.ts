import { sourcesOf, withoutVersion } from "../../plugins/mmark/inlines/citations.ts";
import type { Cited } from "../../plugins/mmark/nodes.ts";
import { decodePercents } from "../../text/percents.ts";
import { escapeXml } from "../../text/xml.ts";
import type { Link, Node, Parent } from "../../tree/nodes.ts";
import { plainText } from "../../tree/plain_text.ts";
import { mayHold } from "./grammar.ts";
import { type Attributes, element } from "./markup.ts";
import { personOf } from "./people.ts";
import { sectionWords } from "./section_words.ts";
import type { XmlHandlers, XmlScope } from "./state.ts";

/** The words after a comma, in the languages that Mmark has them in: English, Dutch and German. */
const COUNTER = /^(?:use counter|gebruik nummer|zähler benutzen)$/i;
const TITLE = /^(?:use title|gebruik titel|titel benutzen)$/i;
const SECTION =
  /^(?:((?:see|zie|siehe),)|(\((?:see|zie|siehe)\)))?\s*(?:section|sectie|abschnitt)\s+/i;

export const INLINES: XmlHandlers = {
  text: ({ value }) => escapeXml(value),
  fraction: ({ value }) => escapeXml(value),
  emphasis: (node, scope) => span("em", node, scope),
  strong: (node, scope) => span("strong", node, scope),
  subscript: (node, scope) => span("sub", node, scope),
  superscript: (node, scope) => span("sup", node, scope),
  callout: ({ label }, scope) => around("em", {}, escapeXml(label), scope),
  delete: (node, scope) => `~${scope.children(node)}~`,
  inlineCode: ({ value }) => element("tt", {}, escapeXml(value)),
  inlineMath: ({ value }) => element("tt", {}, escapeXml(value)),
  bcp14: (node, scope) => around("bcp14", {}, textOf(node), scope),
  break: (_, { state }) => mayHold(state.parent, "br") ? "<br/>" : " ",
  image: ({ url, alt }, scope) => around("eref", { target: url }, escapeXml(alt ?? ""), scope),
  link(node, scope): string {
    // Mmark links no bare address, and xml2rfc would show it twice.
    if (isBareAddress(node)) return scope.children(node);
    if (!node.url.startsWith("#")) {
      const label = plainText(node) === node.url ? "" : textOf(node);
      return around("eref", { target: node.url }, label, scope);
    }
    const target = anchorOf(decodePercents(node.url.slice(1)), scope);
    if (!target) return scope.children(node);
    return around("xref", { target }, scope.with({ parent: "xref" }).children(node), scope);
  },
  footnoteReference({ url, number }, scope): string {
    const target = scope.state.anchors.get(url.slice(1));
    const mark = `[${number}]`;
    return target ? around("xref", { target, format: "none" }, mark, scope) : mark;
  },
  crossReference(node, scope): string {
    const { suffix = "" } = node;
    const target = anchorOf(node.target, scope);
    if (!target || !mayHold(scope.state.parent, "xref")) {
      return node.children.map(scope.write).join("");
    }
    const format = COUNTER.test(suffix) ? "counter" : TITLE.test(suffix) ? "title" : undefined;
    const { counted, fragment, report } = scope.state;
    if (format !== "counter" || fragment || counted.has(target)) {
      return element("xref", { target, format }, "");
    }
    report(`"${node.target}" has no number, so a cross reference names it in full`);
    return element("xref", { target }, "");
  },
  citation: ({ cited }, scope) =>
    cited.filter(({ kind }) => kind !== "suppressed").map((one) => cite(one, scope)).join(" "),
  indexEntry: ({ item, primary, subitem }, { state }) =>
    mayHold(state.parent, "iref")
      ? element("iref", { item, primary: primary ? "true" : undefined, subitem })
      : "",
};

function isBareAddress(link: Link): boolean {
  const { start, end } = link.position ?? {};
  const text = plainText(link);
  return link.url === `mailto:${text}` && (!start || end!.offset! - start.offset! === text.length);
}

function span(name: string, node: Parent, scope: XmlScope): string {
  if (!mayHold(scope.state.parent, name)) return scope.children(node);
  return element(name, {}, scope.with({ parent: name }).children(node));
}

/** An element, or its content alone where the grammar refuses it. */
function around(name: string, attributes: Attributes, xml: string, { state }: XmlScope): string {
  return mayHold(state.parent, name) ? element(name, attributes, xml) : xml;
}

function textOf({ children }: { children: Node[] }): string {
  return escapeXml(plainText({ type: "strong", children }));
}

function anchorOf(id: string, { state }: XmlScope): string | undefined {
  return state.anchors.get(id) ?? state.sources.get(id.toLowerCase()) ??
    (state.fragment ? id : undefined);
}

function cite({ target, suffix }: Cited, { state }: XmlScope): string {
  const person = state.people.get(target.toLowerCase());
  if (person) {
    return state.parent === "t" ? personOf("contact", person, state.report) : escapeXml(target);
  }
  return sourcesOf(target).map(withoutVersion).map((name, index) => {
    const anchor = state.fragment ? name : state.sources.get(name.toLowerCase());
    const place = index === 0 ? suffix : undefined;
    if (!anchor || !mayHold(state.parent, "xref")) {
      return escapeXml(`[${place ? `${name}, ${place}` : name}]`);
    }
    if (!place || state.fragment || state.sectioned.has(name.toLowerCase())) {
      return element("xref", { target: anchor, ...place && sectionOf(place) }, "");
    }
    const [before, after] = sectionWords(sectionOf(place)).map(escapeXml);
    return before + element("xref", { target: anchor }, "") + after;
  }).join(" of ");
}

function sectionOf(suffix: string): Attributes {
  const [words = "", comma, parens] = SECTION.exec(suffix) ?? [];
  const sectionFormat = comma ? "comma" : parens ? "parens" : words ? "of" : "bare";
  return { sectionFormat, section: suffix.slice(words.length) };
}
