/** The title block's authors and contacts. */
import { escapeXml } from "../../text/xml.ts";
import { type Fields, tablesIn, textIn, textsIn } from "./fields.ts";
import { type Attributes, container, each, element } from "./markup.ts";
import type { Report } from "./state.ts";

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

const NOT_LATIN = /[^\p{Script=Latin}\p{Script=Common}\p{Script=Inherited}]/gu;

/** The authors and contacts that a citation may name. */
export function peopleOf(fields: Fields): Map<string, Fields> {
  const people = [...peopleIn(fields.contact), ...peopleIn(fields.author)];
  return new Map(people.map((person) => [textIn(person.fullname)?.toLowerCase() ?? "", person]));
}

/** xml2rfc wants at least one author, and of each a name or an organization. */
export function authorsOf(fields: Fields, report: Report): string[] {
  const authors = peopleIn(fields.author);
  return (authors.length ? authors : [{}]).map((author) => {
    const { fullname, initials, surname, organization, ascii } = author;
    if (textIn([fullname, organization]) || textIn(initials) && textIn(surname)) {
      return personOf("author", author, report);
    }
    const name = textIn([initials, surname]) ?? textIn(ascii);
    if (!name) report('an author with a name is required, so "Unknown" stands in');
    return personOf("author", { ...author, fullname: name ?? "Unknown" }, report);
  });
}

export function personOf(name: "author" | "contact", person: Fields, report: Report): string {
  const [address = {}] = tablesIn(person.address);
  const [postal = {}] = tablesIn(address.postal);
  const group = (name: string, parts: string[]): string[] =>
    parts.length ? [container(name, {}, parts)] : [];
  const parts = POSTAL.flatMap(([name, plural]) => each(name, [postal[name], postal[plural]]));
  // An address is either all free lines or all parts, of which `extaddr` takes any text.
  const freeLines = each(parts.length ? "extaddr" : "postalLine", postal.postalline);
  const organization = textIn(person.organization);
  const content = [
    organization &&
    element("organization", { abbrev: textIn(person.abbrev) }, escapeXml(organization)),
    ...group("address", [
      ...group("postal", [...freeLines, ...parts]),
      ...each("phone", textIn(address.phone)),
      ...each("email", [address.email, address.emails]),
      ...each("uri", textIn(address.uri)),
    ]),
  ];
  const role = name === "author" && person.role === "editor" ? "editor" : undefined;
  return element(name, { ...namesOf(person, report), role }, content.join("") || undefined);
}

/** xml2rfc wants a Latin form beside each name that is in another script. */
function namesOf(person: Fields, report: Report): Attributes {
  const [initials, surname, ascii] = [person.initials, person.surname, person.ascii].map(textIn);
  const joined = [initials, surname].filter(Boolean).join(" ");
  const fullname = textIn(person.fullname) ??
    (ascii || isForeign(joined) ? joined || ascii : undefined);
  if (![initials, surname, fullname].some(isForeign)) {
    return { initials, surname, fullname, asciiFullname: ascii };
  }
  const latin = (ascii ?? fullname!).replace(NOT_LATIN, (letter) => {
    return ` U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  }).trim();
  if (isForeign(ascii ?? fullname)) {
    report(
      `"${fullname}" needs ascii = "…" with the name in Latin letters; its code points stand in`,
    );
  }
  return {
    initials,
    surname,
    fullname,
    asciiInitials: isForeign(initials) ? `${latin[0]}.` : undefined,
    asciiSurname: isForeign(surname) ? latin.split(" ").at(-1) : undefined,
    asciiFullname: latin,
  };
}

export function isForeign(name = ""): boolean {
  return name.search(NOT_LATIN) >= 0;
}

function peopleIn(value: unknown): Fields[] {
  return [...textsIn(value).map((fullname) => ({ fullname })), ...tablesIn(value)];
}
