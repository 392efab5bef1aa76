/** The words of an entry in the bibliography, after RFC 7322, section 4.8.6. */
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { collapseSpaces } from "../../../text/spaces.ts";
import type { Node } from "../../../tree/nodes.ts";
import { text } from "../../../tree/walk.ts";
import type { Bibliography } from "../nodes.ts";

/** The content of each of an entry's paragraphs. Only a `<referencegroup>` has several. */
export function describeSource({ anchor, xml }: Bibliography["entries"][number]): Node[][] {
  if (xml === undefined) return [describeName(anchor)];
  try {
    const root = parseXml(xml, { ignoreUndefinedEntities: true }).root!;
    const paragraphs = [root, ...childrenOf(root, "reference")].map(describeReference)
      .filter((nodes) => nodes.length > 0);
    return paragraphs.length > 0 ? paragraphs : [describeName(anchor)];
  } catch {
    // The page shows XML that cannot be read as it stands, so nothing is lost.
    return [[{ type: "inlineCode", value: xml }]];
  }
}

/** The IETF's documents have addresses that follow from their names. */
function describeName(anchor: string): Node[] {
  const [, series, number] = /^(RFC|BCP|STD)0*(\d{1,6})$/i.exec(anchor) ?? [];
  if (series) {
    const url = `https://www.rfc-editor.org/info/${series.toLowerCase()}${number}`;
    return sentence([`${series.toUpperCase()} ${number}`], url);
  }
  const [, name, version] = /^I-D\.(?:draft-)?([\w.-]+)(?:#(\d+))?$/.exec(anchor) ?? [];
  if (!name) return [text(anchor)];
  const draft = `draft-${name}${version ? `-${version.padStart(2, "0")}` : ""}`;
  return sentence([`Internet-Draft ${draft}`], `https://datatracker.ietf.org/doc/html/${draft}`);
}

function describeReference(reference: XmlElement): Node[] {
  const [front] = childrenOf(reference, "front");
  const title = wordsIn(front, "title");
  const { day, month, year } = childrenOf(front, "date")[0]?.attributes ?? {};
  const series = [front, reference].flatMap((parent) => childrenOf(parent, "seriesInfo"));
  return sentence([
    ...childrenOf(front, "author").map(nameOf),
    title && `“${title}”`,
    wordsIn(reference, "refcontent"),
    ...series.map(({ attributes: { name, value } }) => spaced(name, value)),
    spaced(day, MONTHS[Number(month) - 1] ?? month, year),
  ], reference.attributes.target ?? childrenOf(reference, "format")[0]?.attributes.target);
}

const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");

function nameOf(author: XmlElement): string {
  const { fullname, initials, surname } = author.attributes;
  return fullname || spaced(initials, surname) || wordsIn(author, "organization");
}

function sentence(parts: string[], url: string | undefined): Node[] {
  const words = parts.filter(Boolean).join(", ");
  if (!url) return words ? [text(words.endsWith(".") ? words : `${words}.`)] : [];
  const link: Node = { type: "link", url, children: [text(url)] };
  return words ? [text(`${words}, `), link] : [link];
}

function spaced(...words: (string | undefined)[]): string {
  return words.filter(Boolean).join(" ");
}

function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? [])
    .filter((child): child is XmlElement => child instanceof XmlElement && child.name === name);
}

function wordsIn(parent: XmlElement | undefined, name: string): string {
  return collapseSpaces(childrenOf(parent, name)[0]?.text ?? "");
}
