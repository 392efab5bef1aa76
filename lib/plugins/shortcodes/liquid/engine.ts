/** Sets up liquidjs: its limits, Jekyll's and Eleventy's filters, and no way to the disk. */
import { Liquid } from "liquidjs";
import { hasSchemeOrHost } from "../../../text/urls.ts";
import type { SiteView } from "../../site_plugin.ts";
import { MARKER, type Marks } from "../markers.ts";
import { baseOf } from "../values.ts";

/** For one text with all its includes. */
export interface Limits {
  milliseconds: number;
  /** The characters and list items that filters and ranges make. */
  memory: number;
  /** The characters that are added to the text. */
  size: number;
  /** Includes within includes. */
  depth: number;
}

export const LIMITS: Limits = {
  milliseconds: 5000,
  memory: 20_000_000,
  size: 2_000_000,
  depth: 16,
};
export const LIMITS_FOR_A_COMMENT: Limits = {
  milliseconds: 200,
  memory: 200_000,
  size: 20_000,
  depth: 1,
};

/** Liquid gets delimiters that no text has, so that it sees only the tags that it can read. */
export const [TAG_START, TAG_END, OUTPUT_START, OUTPUT_END] = "\uFDDC\uFDDD\uFDDE\uFDDF";

/** The name of the tag that holds the place of one that is not Liquid's to run. */
export const STAND_IN = "stand_in";

/** The shortcode around Markdown that may stand in raw HTML. */
export const MARKDOWNIFY = "markdownify";

type Handler = (value: unknown, ...rest: unknown[]) => unknown;

export function createEngine(marks: Marks, limits: Limits, site?: SiteView): Liquid {
  const liquid = new Liquid({
    tagDelimiterLeft: TAG_START,
    tagDelimiterRight: TAG_END,
    outputDelimiterLeft: OUTPUT_START,
    outputDelimiterRight: OUTPUT_END,
    templates: {},
    strictFilters: true,
    jekyllWhere: true,
    preserveTimezones: true,
    locale: "en-US",
    renderLimit: limits.milliseconds,
    memoryLimit: limits.memory,
    parseLimit: limits.memory,
  });
  for (const name of ["include", "render", "layout", "block"]) delete liquid.tags[name];
  liquid.registerTag(STAND_IN, { render(): void {} });

  const relative = (path: string): string =>
    hasSchemeOrHost(path) || path.search(MARKER) === 0
      ? path
      : `${baseOf(site)}/${path.replace(/^\//, "")}`;
  const filters: Record<string, (text: string) => string> = {
    relative_url: relative,
    absolute_url: (path) =>
      hasSchemeOrHost(path) ? path : (site?.url.origin ?? "") + relative(path),
    url: (path) => path.startsWith("/") ? relative(path) : path,
    safe: (text) => text,
    smartify: (text) => text,
    markdownify: (text) => {
      const mark = { syntax: "liquid", name: MARKDOWNIFY, written: "", line: 1 } as const;
      return marks.add({ ...mark, side: "opens" }) + text + marks.add({ ...mark, side: "closes" });
    },
  };
  for (const [name, filter] of Object.entries(filters)) {
    liquid.registerFilter(name, (value) => filter(String(value ?? "")));
  }
  // Jekyll sorts a table, such as `site.tags`, as a list of pairs.
  for (const name of ["sort", "sort_natural"]) {
    const sort = liquid.filters[name] as Handler;
    liquid.registerFilter(name, function (value, ...rest) {
      const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
      return isTable
        ? Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)
        : sort.call(this, value, ...rest);
    });
  }
  return liquid;
}
