/** What describes a document: our own, or a cited one. */
import { childrenOf, type Element, make, onLines, textOf } from "../elements.ts";
import type { Attributes } from "../markup.ts";
import { isForeign } from "../people.ts";
import { fit, type Shapes } from "../shapes.ts";
import type { Context } from "./context.ts";
import { plainOf } from "./inlines.ts";
import { divisionOf } from "./sections.ts";

/** RFC 7749, appendix C. */
export const SHAPES: Shapes = {
  reference: ["anchor! target", "front seriesInfo* format* annotation*"],
  front: ["", "title author+ date area* workgroup* keyword* abstract? note*"],
  title: ["abbrev"],
  author: ["initials surname fullname role", "organization? address?"],
  organization: ["abbrev"],
  address: ["", "postal? phone? facsimile? email? uri?"],
  postal: ["", "street+ city|region|code|country*"],
  date: ["day month year", ""],
  seriesInfo: ["name! value!", ""],
  format: ["type! target octets", ""],
  ...Object.fromEntries(
    "area city code country email facsimile keyword phone region street uri workgroup".split(" ")
      .map((name) => [name, [""]]),
  ),
};

const STREET = /^(?:cityarea|extaddr|pobox|postalLine|sortingcode)$/;

/** These say how to show or find a text, and are no part of it. */
const OF_VERSION_3 = /^(?:derivedAnchor|quote-?title|showOnFrontPage|status|stream|xml:lang)$/i;

export function rfcAttributes(rfc: Element, { report }: Context): Attributes {
  const { number, docName, submissionType, consensus, ...others } = rfc.attributes;
  const { ipr, category, updates, obsoletes } = others;
  const series = childrenOf(childrenOf(rfc, "front")[0], "seriesInfo").map((one) => one.attributes);
  const isEditorial = submissionType === "editorial";
  if (isEditorial) report("version 2 has no editorial stream, so the document is independent");
  for (const { attributes } of childrenOf(rfc, "link")) {
    report(`version 2 has no <link>, so that to ${attributes.href} is left out`);
  }
  return {
    "xml:lang": others["xml:lang"],
    ipr,
    docName: docName === number ? undefined : docName,
    number,
    seriesNo: series.find(({ name = "" }) => /^(?:BCP|FYI|STD)$/.test(name))?.value,
    submissionType: isEditorial ? "independent" : submissionType,
    category,
    updates,
    obsoletes,
    consensus: consensus && (consensus === "true" ? "yes" : "no"),
  };
}

/** What version 3 has as attributes or defaults, version 2 has as processing instructions. */
export function instructionsOf(
  { attributes: { tocInclude, tocDepth, sortRefs } }: Element,
): string[] {
  return Object.entries({
    toc: tocInclude === "false" ? "no" : "yes",
    symrefs: "yes",
    tocdepth: tocDepth,
    sortrefs: sortRefs === "true" ? "yes" : undefined,
  }).flatMap(([name, value]) => value ? `<?rfc ${name}="${value}"?>` : []);
}

export function frontOf(front: Element, context: Context): Element {
  const fitted = fit(lower(front, context), SHAPES, (text, what) => {
    context.report(`version 2 cannot have ${what}, so "${text}" is left out`);
  });
  return { ...fitted, children: onLines(childrenOf(fitted)) };
}

/** Puts what version 3 added into the nearest thing that version 2 has. Series are left out. */
export function lower(node: Element, context: Context): Element {
  const { name } = node;
  if (name === "abstract" || name === "note") return divisionOf(node, context);
  const attributes = Object.fromEntries(
    Object.entries(node.attributes).filter(([key]) =>
      !OF_VERSION_3.test(key) && !key.startsWith("ascii")
    ),
  );
  if (childrenOf(node).length === 0 || name === "title") {
    const { ascii } = node.attributes;
    const text = plainOf(node.children, context) + (ascii ? ` (${ascii})` : "");
    if (name === "date" && text.trim()) return make(name, { year: text.trim() });
    if (name !== "author") return make(STREET.test(name) ? "street" : name, attributes, [text]);
  }
  const children = childrenOf(node).filter((child) => child.name !== "seriesInfo")
    .map((child) => lower(child, context));
  const lowered = make(name, attributes, children);
  return name === "author" ? inLatin(lowered, node.attributes) : lowered;
}

/** An author has one form of each name, which xml2rfc wants in Latin letters. */
function inLatin(author: Element, names: Attributes): Element {
  const { fullname, asciiFullname, asciiInitials, asciiSurname } = names;
  const { attributes } = author;
  attributes.initials = asciiInitials ?? attributes.initials;
  attributes.surname = asciiSurname ?? attributes.surname;
  if (!fullname || !asciiFullname || fullname === asciiFullname) return author;
  const [shown, other] = isForeign(fullname)
    ? [asciiFullname, fullname]
    : [fullname, asciiFullname];
  attributes.fullname = shown;
  // The other form goes on the next line, which is the organization's.
  const [organization = make("organization")] = childrenOf(author, "organization");
  organization.children = [`(${other}) ${textOf(organization)}`.trim()];
  return { ...author, children: [organization, ...childrenOf(author, "address")] };
}
