/** The title block as RFC XML, with values that xml2rfc takes together. */
import { escapeXml } from "../../text/xml.ts";
import { type Fields, tablesIn, textIn } from "./fields.ts";
import { STREAMS } from "./grammar.ts";
import { type Attributes, each, element } from "./markup.ts";
import { authorsOf } from "./people.ts";
import type { Report } from "./state.ts";

const CATEGORIES = new Map([
  ["bcp", "bcp"],
  ["experimental", "exp"],
  ["full-standard", "std"],
  ["historic", "historic"],
  ["informational", "info"],
  ["standard", "std"],
]);

/** The categories of each stream (RFC 7841). */
const PUBLISHED: Record<string, string[]> = {
  IETF: ["bcp", "exp", "historic", "info", "std"],
  IAB: ["historic", "info"],
  IRTF: ["exp", "historic", "info"],
  independent: ["exp", "historic", "info"],
  editorial: ["info"],
};

const IPRS = `none trust200902 noModificationTrust200902 noDerivativesTrust200902
  pre5378Trust200902`.split(/\s+/);

/** The first day for which xml2rfc has a copyright notice. */
const FIRST_NOTICE = "2009-02-15";

const MONTHS = `January February March April May June July August September October November
  December`.split(/\s+/);

/** The attributes of `<rfc>`. */
export function rfcAttributes(fields: Fields, report: Report): Attributes {
  const series = seriesOf(fields);
  const valueOf = (name: string): string | undefined =>
    textIn(series.find((one) => one.name === name)?.value);
  const flag = (value: unknown): string | undefined =>
    typeof value === "boolean" ? String(value) : undefined;
  const whole = (what: string, value?: string): string | undefined => {
    if (value === undefined || /^\d+$/.test(value)) return value;
    report(`the ${what} "${value}" is not a whole number, so it is left out`);
  };
  const stream = streamOf(fields);
  const hasConsensus = stream === "IRTF" ? textIn(fields.workgroup) : /^(?:IETF|IAB)$/.test(stream);
  if (fields.consensus && !hasConsensus) {
    report(`consensus is left out, since no group of the ${stream} stream stands behind the text`);
  }
  return {
    "xmlns:xi": "http://www.w3.org/2001/XInclude",
    version: "3",
    "xml:lang": textIn(fields.language) ?? "en",
    ipr: iprOf(fields, report),
    docName: valueOf("Internet-Draft") ?? textIn(series[0]?.value) ?? textIn(fields.docname),
    number: whole("RFC number", valueOf("RFC")),
    submissionType: stream,
    category: categoryOf(fields, stream, report),
    updates: textIn(fields.updates),
    obsoletes: textIn(fields.obsoletes),
    consensus: hasConsensus ? flag(fields.consensus) : undefined,
    indexInclude: flag(fields.indexinclude),
    sortRefs: flag(fields.sortrefs),
    tocDepth: whole("tocDepth", textIn(fields.tocdepth)),
  };
}

export function linksOf(fields: Fields): string[] {
  return tablesIn(fields.links).filter(({ href }) => textIn(href))
    .map(({ href, rel }) => element("link", { href: textIn(href), rel: textIn(rel) }));
}

/** What `<front>` holds before the abstract. */
export function frontOf(fields: Fields, report: Report): string[] {
  const series = seriesOf(fields);
  const stream = streamOf(fields);
  if (series.some((one) => (streamIn(one.stream) ?? stream) !== stream)) {
    report(`a document has one stream, so that of seriesInfo became ${stream}`);
  }
  const title = textIn(fields.title);
  if (!title) report('a title is required, so "Untitled" stands in');
  return [
    element("title", { abbrev: textIn(fields.abbrev) }, escapeXml(title ?? "Untitled")),
    ...series.map((one) =>
      element("seriesInfo", {
        name: textIn(one.name) ?? "",
        value: textIn(one.value) ?? "",
        stream: streamIn(one.stream) && stream,
        status: textIn(one.status),
      })
    ),
    ...authorsOf(fields, report),
    dateOf(fields, report),
    ...["area", "workgroup", "keyword"].flatMap((name) => each(name, fields[name])),
  ];
}

function seriesOf(fields: Fields): Fields[] {
  return tablesIn(fields.seriesinfo);
}

function streamOf(fields: Fields): string {
  return streamIn(fields.submissiontype) ?? streamIn(seriesOf(fields)[0]?.stream) ?? "IETF";
}

function streamIn(value: unknown): string | undefined {
  return inAnyCase(STREAMS, textIn(value));
}

function inAnyCase(names: readonly string[], written?: string): string | undefined {
  return names.find((name) => name.toLowerCase() === written?.toLowerCase());
}

function categoryOf(fields: Fields, stream: string, report: Report): string {
  const written = [seriesOf(fields)[0]?.status, fields.category]
    .flatMap((value) => textIn(value)?.toLowerCase() ?? []);
  const category = written.map((name) => CATEGORIES.get(name) ?? name)
    .find((name) => PUBLISHED[stream].includes(name));
  if (category) return category;
  const fault = written.length
    ? `the ${stream} stream has no status "${written[0]}"`
    : "a status is required";
  report(`${fault}, so the document is informational`);
  return "info";
}

/** Legal terms are the author's to choose, so none stand in for those that cannot be had. */
function iprOf(fields: Fields, report: Report): string {
  const written = textIn(fields.ipr) ?? "trust200902";
  const ipr = inAnyCase(IPRS, written);
  const [year, month = "12", day = "01"] = dayOf(fields) ?? [];
  const isEarly = year !== undefined && `${year}-${month}-${day}` < FIRST_NOTICE;
  if (ipr === "none" || ipr && !isEarly) return ipr;
  const when = ipr ? ` before ${FIRST_NOTICE}` : "";
  report(`xml2rfc has no notice for ipr "${written}"${when}, so it became "none"`);
  return "none";
}

/** The year, month and day, as far as they are given, if the calendar has them. */
function dayOf(fields: Fields): string[] | undefined {
  const [, ...parts] = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|$)/.exec(textIn(fields.date) ?? "") ?? [];
  const [year, month = "01", day = "01"] = parts;
  const iso = `${year}-${month}-${day}`;
  if (new Date(iso).toJSON()?.startsWith(iso)) return parts;
}

/** An RFC shows no day, unless it is of 1 April. */
function dateOf(fields: Fields, report: Report): string {
  const [year, month, day] = dayOf(fields) ?? [];
  if (!year) {
    const written = textIn(fields.date);
    if (written) report(`xml2rfc will show today's date for "${written}"; write it as 2024-04-01`);
    return element("date", {}, written && escapeXml(written));
  }
  const showsDay = day && (seriesOf(fields)[0]?.name !== "RFC" || `${month}-${day}` === "04-01");
  return element("date", {
    year,
    month: MONTHS[+month - 1],
    day: showsDay ? `${+day}` : undefined,
  });
}
