/** The `<references>`. A published source is named by an `xi:include`, which xml2rfc resolves. */
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { withoutVersion } from "../../plugins/mmark/inlines/citations.ts";
import type { Bibliography } from "../../plugins/mmark/nodes.ts";
import { escapeXml } from "../../text/xml.ts";
import { container, element } from "./markup.ts";
import type { State } from "./state.ts";

const LIBRARY = "https://bib.ietf.org/public/rfc/";

interface Source {
  name: string;
  /** Of a draft. */
  version?: string;
  xml?: XmlElement;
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
  return (xml?.children ?? []).flatMap((child) =>
    child instanceof XmlElement && child.name === "reference" && child.attributes.anchor || []
  );
}

export function writeReferences(lists: SourceList[], { sources: anchors }: State): string {
  const written = lists.map(({ kind, sources }) =>
    container("references", {}, [
      element("name", {}, `${kind === "normative" ? "Normative" : "Informative"} References`),
      ...sources.map((source) => writeSource(source, anchors)),
    ])
  );
  if (written.length < 2) return written.join("");
  return container("references", {}, ["<name>References</name>", ...written]);
}

function writeSource(source: Source, anchors: State["sources"]): string {
  if (source.xml) return writeXml(source.xml, anchors);
  const file = fileOf(source);
  if (file) return element("xi:include", { href: LIBRARY + file });
  const front = `<front>${element("title", {}, escapeXml(source.name))}<author/></front>`;
  return element("reference", { anchor: anchors.get(source.name.toLowerCase()) }, front);
}

function fileOf({ name, version }: Source): string | undefined {
  const [, series, number] = /^(RFC|BCP|STD)(\d+)$/.exec(name) ?? [];
  if (series) return `bibxml${series === "RFC" ? "" : 9}/reference.${series}.${number}.xml`;
  if (/^W3C\.[\w.-]+$/.test(name)) return `bibxml4/reference.${name}.xml`;
  if (!/^I-D\.[\w.-]+$/.test(name)) return;
  return `bibxml3/reference.${version ? `I-D.draft-${name.slice(4)}-${version}` : name}.xml`;
}

function readReference(anchor: string, xml: string): XmlElement {
  try {
    const root = parseXml(xml).root!;
    refuseForeign(root);
    return root;
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    throw new Error(`cannot read the XML of the reference "${anchor}": ${cause}`, { cause: error });
  }
}

/** An include could have xml2rfc read any file or address, so only the IETF's library is allowed. */
function refuseForeign({ name, attributes, children }: XmlElement): void {
  const { href = "" } = attributes;
  const isLibrary = name === "xi:include" && href.startsWith(LIBRARY);
  const foreign = [...isLibrary ? [] : [name], ...Object.keys(attributes)]
    .find((name) => name === "xmlns" || (name.includes(":") && name !== "xml:lang"));
  if (foreign) throw new Error(`${foreign} is not allowed in it`);
  for (const child of children) if (child instanceof XmlElement) refuseForeign(child);
}

/** Written anew, which leaves out comments and processing instructions. */
function writeXml({ name, attributes, children }: XmlElement, anchors: State["sources"]): string {
  const content = children.map((child) => {
    if (child instanceof XmlElement) return writeXml(child, anchors);
    return child instanceof XmlText ? escapeXml(child.text) : "";
  });
  const anchor = anchors.get(attributes.anchor?.toLowerCase()) ?? attributes.anchor;
  return element(name, { ...attributes, anchor }, content.join("") || undefined);
}
