/**
 * The only user of the `feed` package, with a guard for each of its faults.
 *
 * The package escapes each field in its own way, and none fully: it leaves `<` in attributes, reads
 * `&amp;` in text as `&`, and splits only the first `]]>` in CDATA. So all text is escaped here,
 * and passes through the package with stand-ins for the parts that it would change. The stand-ins
 * are characters that XML forbids, and which the text has therefore lost.
 *
 * It gets no enclosures, since it guesses their types wrongly, and always gets `updated`, for want
 * of which it reads the clock.
 */
import { type Author, type Extension, Feed, type FeedOptions, type Item } from "feed";
import { dropForbidden, escapeXml, escapeXmlAttribute } from "../../text/xml.ts";
import type { FeedData, FeedEntry, Person } from "./data.ts";

const AMPERSAND = "\x01";
const CDATA_END = "\x02";

const DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

/** The form in which most readers show these as text (RSS Best Practices Profile). */
const HEXADECIMAL: Record<string, string> = {
  "&amp;": "&#x26;",
  "&lt;": "&#x3C;",
  "&gt;": "&#x3E;",
};

const asText = (text: string): string =>
  escapeXml(text).replace(/&\w+;/g, (entity) => HEXADECIMAL[entity]).replaceAll("&", AMPERSAND);
const asAttribute = (text: string): string => escapeXmlAttribute(text).replaceAll("&", AMPERSAND);
const asCdata = (html: string): string => dropForbidden(html).replaceAll("]]>", CDATA_END);

function restore(xml: string): string {
  return `${xml.replaceAll(AMPERSAND, "&").replaceAll(CDATA_END, "]]]]><![CDATA[>")}\n`;
}

/** Atom (RFC 4287). */
export function writeAtom(data: FeedData): string {
  const toAuthor = ({ name, email }: Person): Author => ({ name: asText(name), email });
  const feed = new Feed({
    ...xmlOptions(data),
    description: data.description && asText(data.description),
    // The feed must name an author if any entry does not (4.1.1).
    author: toAuthor(data.author ?? { name: data.title }),
  });
  for (const entry of data.entries) {
    feed.addItem({
      ...xmlItem(entry),
      // The package marks this title as HTML.
      title: escapeXml(entry.title),
      author: entry.authors.map(toAuthor),
      category: entry.tags.map((tag) => ({ term: asAttribute(tag) })),
    });
  }
  // The package has no language for Atom (2). Only the XML declaration precedes this tag.
  const root = `<feed xml:lang="${asAttribute(data.language)}" `;
  return restore(feed.atom1().replace("<feed ", () => root));
}

/** RSS 2.0. */
export function writeRss(data: FeedData): string {
  const feed = new Feed({
    ...xmlOptions(data),
    // A channel must have a description.
    description: asText(data.description || data.title),
    language: data.language,
  });
  // The package declares this prefix only when an item has full text.
  feed.extensions.push(...fields({ _attributes: { "xmlns:dc": DUBLIN_CORE } }));
  for (const entry of data.entries) {
    const authors = entry.authors.length || !data.author ? entry.authors : [data.author];
    feed.addItem({
      ...xmlItem(entry),
      title: "",
      category: entry.tags.map((tag) => ({ name: asText(tag) })),
      extensions: fields({
        // As text, where the package would write CDATA, which many readers take for HTML.
        title: asText(entry.title),
        ...creditsOf(authors),
      }),
    });
  }
  // The package would put this after the items, which must come last (RSS Best Practices Profile).
  const editor = mailbox(data.author);
  const next = editor ? `<managingEditor>${editor}</managingEditor>\n        <docs>` : "<docs>";
  return restore(feed.rss2().replace("<docs>", () => next));
}

/**
 * `author` holds one email address, and Dublin Core's element any names. An item must not have
 * both (RSS Best Practices Profile).
 */
function creditsOf(authors: Person[]): Record<string, unknown> {
  const author = authors.length === 1 && mailbox(authors[0]);
  return author ? { author } : { "dc:creator": authors.map(({ name }) => asText(name)) };
}

/** JSON Feed 1.1. The package writes version 1, which has one author and no language. */
export function writeJsonFeed(data: FeedData): string {
  const feed = new Feed({
    id: data.home,
    link: data.home,
    feedLinks: { json: data.self },
    title: data.title,
    description: data.description,
    author: data.author,
  });
  feed.extensions.push(...fields({
    version: "https://jsonfeed.org/version/1.1",
    language: data.language,
    authors: data.author && [{ name: data.author.name }],
  }));
  for (const entry of data.entries) {
    const { url, title, summary, html, image, authors, tags } = entry;
    feed.addItem({
      ...placeAndTime(entry),
      id: url,
      title,
      description: summary,
      content: html,
      image,
      // The package throws on an empty list of authors.
      author: authors.length ? authors : undefined,
      category: tags.length ? tags.map((name) => ({ name })) : undefined,
      extensions: fields({
        authors: authors.length ? authors.map(({ name }) => ({ name })) : undefined,
      }),
    });
  }
  // Strict parsers refuse a lone surrogate, even as an escape (RFC 8259, 8.2).
  const mend = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.toWellFormed() : value;
  return `${JSON.stringify(JSON.parse(feed.json1()), mend, 2)}\n`;
}

/** Links go in as they are: they are absolute, and the package escapes those soundly. */
function xmlOptions({ home, self, title, updated }: FeedData): FeedOptions {
  return {
    id: asText(home),
    link: home,
    feed: self,
    title: asText(title),
    updated,
    generator: false,
  };
}

/** A snippet is a summary. Readers take Atom's `content` and `content:encoded` as the whole post. */
function xmlItem(entry: FeedEntry): Omit<Item, "title"> {
  const html = asCdata(entry.html);
  return entry.isWhole
    ? { ...placeAndTime(entry), description: escapeXml(entry.summary), content: html }
    : { ...placeAndTime(entry), description: html };
}

function placeAndTime({ url, published, updated }: FeedEntry): Omit<Item, "title"> {
  return { link: url, published, date: updated };
}

function mailbox(person: Person | undefined): string | undefined {
  return person?.email && asText(`${person.email} (${person.name})`);
}

/** Fields for the package to write as they are, over any of its own with the same name. */
function fields(values: Record<string, unknown>): Extension[] {
  return Object.entries(values).filter(([, objects]) => objects !== undefined)
    .map(([name, objects]) => ({ name, objects }) as Extension);
}
