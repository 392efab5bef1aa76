/** The `<references>`. A published source is named by an `xi:include`, which xml2rfc resolves. */
import { withoutVersion } from "../../plugins/mmark/inlines/citations.ts";
import type { Bibliography } from "../../plugins/mmark/nodes.ts";
import { escapeXml } from "../../text/xml.ts";
import { childrenOf, type Element, elementsIn, readElement, writeContent } from "./elements.ts";
import { container, element } from "./markup.ts";
import { fitReference, type Shapes } from "./shapes.ts";
import type { State } from "./state.ts";

const LIBRARY = "https://bib.ietf.org/public/rfc/";

/** Mmark takes a reference's parts in any order and number, and the grammar does not. */
const SHAPES: Shapes = {
  reference: [
    "anchor! derivedAnchor target quote-title quoteTitle xml:lang",
    "stream? front annotation|format|refcontent|seriesInfo*",
  ],
  front: ["xml:lang", "title seriesInfo* author+ date? area* workgroup* keyword* abstract? note*"],
  title: ["abbrev ascii xml:lang"],
  author: [
    "anchor initials asciiInitials surname asciiSurname fullname asciiFullname role xml:lang",
    "organization? address?",
  ],
  organization: ["abbrev ascii asciiAbbrev showOnFrontPage xml:lang"],
  address: ["xml:lang", "postal? phone? facsimile? email* uri?"],
  date: ["day month year xml:lang"],
  seriesInfo: ["name! value! asciiName asciiValue status stream xml:lang", ""],
  format: ["type! target octets xml:lang", ""],
};

interface Source {
  name: string;
  /** Of a draft. */
  version?: string;
  xml?: Element;
}

export interface SourceList {
  kind: Bibliography["kind"];
  sources: Source[];
}

/** The sources of each kind, but for those that a group holds already. */
export function listSources(lists: Bibliography[]): SourceList[] {
  const read = lists.map(({ kind, entries }) => ({
    kind,
    sources: entries.map(({ anchor, xml }): Source => {
      if (xml) return { name: anchor, xml: readReference(anchor, xml) };
      const name = withoutVersion(anchor);
      return { name, version: anchor.slice(name.length + 1) };
    }),
  }));
  const members = read.flatMap(({ sources }) => sources.flatMap(membersOf));
  const grouped = new Set(members.map((name) => name.toLowerCase()));
  return read.map(({ kind, sources }) => ({
    kind,
    sources: sources.filter(({ name }) => !grouped.has(name.toLowerCase())),
  })).filter(({ sources }) => sources.length);
}

/** The anchors within a `<referencegroup>`. */
export function membersOf({ xml }: Source): string[] {
  return xml
    ? childrenOf(xml, "reference").flatMap(({ attributes }) => attributes.anchor || [])
    : [];
}

/** xml2rfc knows the addresses of sections only in an RFC or a draft. */
export function hasSections({ name, xml }: Source): boolean {
  if (!xml) return /^(?:RFC\d+|I-D\.[\w.-]+)$/.test(name);
  return xml.name === "reference" &&
    elementsIn(xml).some(({ name, attributes }) =>
      name === "seriesInfo" && ["RFC", "Internet-Draft"].includes(attributes.name ?? "")
    );
}

export function writeReferences(lists: SourceList[], state: State): string {
  const written = lists.map(({ kind, sources }) =>
    container("references", {}, [
      element("name", {}, `${kind === "normative" ? "Normative" : "Informative"} References`),
      ...sources.map((source) => writeSource(source, state)),
    ])
  );
  if (written.length < 2) return written.join("");
  return container("references", {}, ["<name>References</name>", ...written]);
}

function writeSource(source: Source, state: State): string {
  if (source.xml) return writeContent(settle(source.xml, state));
  const file = fileOf(source);
  if (file) return element("xi:include", { href: LIBRARY + file });
  state.report(`no <reference> defines "${source.name}", so it is listed by its name alone`);
  const front = `<front>${element("title", {}, escapeXml(source.name))}<author/></front>`;
  return element("reference", { anchor: state.sources.get(source.name.toLowerCase()) }, front);
}

function fileOf({ name, version }: Source): string | undefined {
  const [, series, number] = /^(RFC|BCP|STD)(\d+)$/.exec(name) ?? [];
  if (series) return `bibxml${series === "RFC" ? "" : 9}/reference.${series}.${number}.xml`;
  if (/^W3C\.[\w.-]+$/.test(name)) return `bibxml4/reference.${name}.xml`;
  if (!/^I-D\.[\w.-]+$/.test(name)) return;
  return `bibxml3/reference.${version ? `I-D.draft-${name.slice(4)}-${version}` : name}.xml`;
}

function readReference(anchor: string, xml: string): Element {
  try {
    const root = readElement(xml);
    elementsIn(root).forEach(refuseForeign);
    return root;
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    throw new Error(`cannot read the XML of the reference "${anchor}": ${cause}`, { cause: error });
  }
}

/** An include could have xml2rfc read any file or address, so only the IETF's library is allowed. */
function refuseForeign({ name, attributes }: Element): void {
  const { href = "" } = attributes;
  const isLibrary = name === "xi:include" && href.startsWith(LIBRARY);
  const foreign = [...isLibrary ? [] : [name], ...Object.keys(attributes)]
    .find((name) => name === "xmlns" || (name.includes(":") && name !== "xml:lang"));
  if (foreign) throw new Error(`${foreign} is not allowed in it`);
}

/** A reference or a group, under the anchors that citations use, and as xml2rfc takes it. */
function settle(xml: Element, state: State): Element {
  const { anchor } = xml.attributes;
  const attributes = {
    ...xml.attributes,
    anchor: state.sources.get(anchor?.toLowerCase() ?? "") ?? anchor,
  };
  if (xml.name !== "reference") {
    return { ...xml, attributes, children: childrenOf(xml).map((child) => settle(child, state)) };
  }
  const fitted = fitReference({ ...xml, attributes }, SHAPES, state.report);
  for (const date of elementsIn(fitted).filter(({ name }) => name === "date")) {
    const { day = "", month = "", year = "" } = date.attributes;
    if (/^\d*$/.test(day + year)) continue;
    // A date such as "2019-2021" may only be text.
    Object.assign(date, {
      attributes: {},
      children: [[day, month, year].filter(Boolean).join(" ")],
    });
  }
  return fitted;
}
