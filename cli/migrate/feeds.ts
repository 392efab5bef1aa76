/** Where a site's feeds are served. */
import type { Config } from "../config.ts";
import { unique } from "./values.ts";

type Format = "atom" | "rss" | "json";

export interface Feed {
  format: Format;
  path: string;
}

/** The kind of feed that a template writes, if any. */
export function formatOf(template: string): Format | undefined {
  if (/<feed[\s>]/.test(template)) return "atom";
  if (/<rss[\s>]|<rdf:RDF[\s>]/.test(template)) return "rss";
  if (template.includes("jsonfeed.org/version")) return "json";
}

/** The `feed` option that serves these. Of two at one address, the first counts. */
export function feedOption(feeds: Feed[]): Config["feed"] {
  const formats = new Map<string, Format>();
  for (const { format, path } of feeds) {
    const file = path.replace(/^\.?\/+/, "").replace(/(?<=^|\/)$/, "index.xml");
    if (!formats.has(file)) formats.set(file, format);
  }
  const paths = unique([...formats.values()]).map((format) => {
    const files = [...formats.keys()].filter((file) => formats.get(file) === format);
    return [format, files.length > 1 ? files : files[0]];
  });
  return { paths: Object.fromEntries(paths) };
}
