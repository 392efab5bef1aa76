/** The title block as RFC XML. Its fields are whatever the author wrote, so each is checked. */
import { escapeXml } from "../../text/xml.ts";
import { STREAMS } from "./grammar.ts";
import { type Attributes, container, element } from "./markup.ts";
import type { Fields } from "./state.ts";

const CATEGORIES = new Map([
  ["bcp", "bcp"],
  ["experimental", "exp"],
  ["full-standard", "std"],
  ["historic", "historic"],
  ["informational", "info"],
  ["standard", "std"],
]);

const MONTHS = `January February March April May June July August September October November
  December`.split(/\s+/);

/** The parts of an address, each with the key that lists several. */
const POSTAL = Object.entries({
  extaddr: "extaddrs",
  street: "streets",
  pobox: "poboxes",
  cityarea: "cityareas",
  city: "cities",
  region: "regions",
  code: "codes",
  country: "countries",
});

/** The attributes of `<rfc>`. */
export function rfcAttributes(fields: Fields): Attributes {
  const [series = {}] = tablesIn(fields.seriesinfo);
  const name = textIn(series.value);
  const flag = (value: unknown): string | undefined =>
    typeof value === "boolean" ? String(value) : undefined;
  return {
    "xmlns:xi": "http://www.w3.org/2001/XInclude",
    version: "3",
    "xml:lang": textIn(fields.language) ?? "en",
    ipr: textIn(fields.ipr) ?? "trust200902",
    docName: name ?? textIn(fields.docname),
    number: name && /^\d+$/.test(name) ? name : undefined,
    submissionType: streamIn(fields.submissiontype) ?? streamIn(series.stream) ?? "IETF",
    category: CATEGORIES.get(textIn(series.status)?.toLowerCase() ?? "") ??
      [...CATEGORIES.values()].find((category) => category === fields.category),
    updates: textIn(fields.updates),
    obsoletes: textIn(fields.obsoletes),
    consensus: flag(fields.consensus),
    indexInclude: flag(fields.indexinclude),
    sortRefs: flag(fields.sortrefs),
    tocDepth: textIn(fields.tocdepth),
  };
}

export function linksOf(fields: Fields): string[] {
  return tablesIn(fields.links).filter(({ href }) => textIn(href))
    .map(({ href, rel }) => element("link", { href: textIn(href), rel: textIn(rel) }));
}

/** What `<front>` holds before the abstract. It needs a title and an author, if only empty ones. */
export function frontOf(fields: Fields): string[] {
  const series = tablesIn(fields.seriesinfo);
  const authors = peopleIn(fields.author).map((author) => personOf("author", author));
  return [
    element("title", { abbrev: textIn(fields.abbrev) }, escapeXml(textIn(fields.title) ?? "")),
    ...series.map(({ name, value, stream, status }) =>
      element("seriesInfo", {
        name: textIn(name) ?? "",
        value: textIn(value) ?? "",
        stream: streamIn(stream),
        status: textIn(status),
      })
    ),
    ...authors.length ? authors : ["<author/>"],
    dateOf(textIn(fields.date) ?? "", series[0]?.name === "RFC"),
    ...["area", "workgroup", "keyword"].flatMap((name) => each(name, fields[name])),
  ];
}

/** The authors and contacts that a citation may name. */
export function peopleOf(fields: Fields): Map<string, Fields> {
  const people = [...peopleIn(fields.contact), ...peopleIn(fields.author)];
  return new Map(people.map((person) => [textIn(person.fullname)?.toLowerCase() ?? "", person]));
}

export function personOf(name: "author" | "contact", person: Fields): string {
  const [address = {}] = tablesIn(person.address);
  const [postal = {}] = tablesIn(address.postal);
  const group = (name: string, parts: string[]): string[] =>
    parts.length ? [container(name, {}, parts)] : [];
  const parts = POSTAL.flatMap(([name, plural]) => each(name, [postal[name], postal[plural]]));
  const freeLines = each("postalLine", postal.postalline);
  const organization = textIn(person.organization);
  const content = [
    organization &&
    element("organization", { abbrev: textIn(person.abbrev) }, escapeXml(organization)),
    ...group("address", [
      ...group("postal", freeLines.length ? freeLines : parts),
      ...each("phone", textIn(address.phone)),
      ...each("email", [address.email, address.emails]),
      ...each("uri", textIn(address.uri)),
    ]),
  ];
  return element(name, {
    initials: textIn(person.initials),
    surname: textIn(person.surname),
    fullname: textIn(person.fullname),
    asciiFullname: textIn(person.ascii),
    role: name === "author" && person.role === "editor" ? "editor" : undefined,
  }, content.join("") || undefined);
}

/** An RFC shows no day, unless it is of 1 April. */
function dateOf(date: string, isRfc: boolean): string {
  const [, year, month, day] = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|$)/.exec(date) ?? [];
  if (!year) return element("date", {}, escapeXml(date) || undefined);
  const showsDay = day && (!isRfc || `${month}-${day}` === "04-01");
  return element("date", {
    year,
    month: MONTHS[+month - 1],
    day: showsDay ? `${+day}` : undefined,
  });
}

function each(name: string, values: unknown): string[] {
  return textsIn(values).map((value) => element(name, {}, escapeXml(value)));
}

function textsIn(value: unknown): string[] {
  return [value].flat(2).filter((one) => typeof one === "number" || typeof one === "string")
    .map(String).filter(Boolean);
}

function textIn(value: unknown): string | undefined {
  return textsIn(value).join(", ") || undefined;
}

function tablesIn(value: unknown): Fields[] {
  return [value].flat().filter((one): one is Fields => typeof one === "object" && one !== null);
}

function peopleIn(value: unknown): Fields[] {
  return [...textsIn(value).map((fullname) => ({ fullname })), ...tablesIn(value)];
}

function streamIn(value: unknown): string | undefined {
  return STREAMS.find((stream) => stream.toLowerCase() === textIn(value)?.toLowerCase());
}
