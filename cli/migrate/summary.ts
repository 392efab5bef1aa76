/** Tells the user what was carried over from another generator, and what is left to do. */
import { createRequire } from "node:module";
import { attempt } from "../attempt.ts";
import type { Config } from "../config.ts";
import { findCheckout } from "../home.ts";
import { valueText } from "./config_text.ts";
import type { OldSite } from "./tool.ts";
import { unique } from "./values.ts";

export function summaryOf(tool: string, site: OldSite, notes: Iterable<string>): string {
  const list = (lines: string[]): string => lines.map((line) => `\n  - ${line}`).join("");
  return `\nCarried over from ${tool}:${list(carried(site.config))}\n\n` +
    `Left to do:${list([...left(site), ...notes])}`;
}

function carried(config: Config): string[] {
  const { markdown, feed } = config;
  const switches = Object.entries({
    "raw HTML": markdown?.html,
    math: config.math,
    emoji: config.emoji,
    shortcodes: config.shortcodes,
    "hard line breaks": markdown?.extensions?.hardLineBreaks,
  }).filter(([, isOn]) => isOn).map(([name]) => name);
  return Object.entries({
    title: config.title,
    URL: config.url,
    author: config.author,
    language: config.language,
    "time zone": config.timeZone,
    content: config.contentFolder,
    posts: config.postsFolder || (config.postsFolder === "" ? "all of the content" : undefined),
    addresses: config.permalink,
    "static files": config.static,
    feed: Object.values(feed?.paths ?? {}).flat().join(", "),
    "switched on": switches.join(", "),
  }).filter(([, value]) => value)
    .map(([name, value]) => `${name}: ${typeof value === "string" ? value : valueText(value)}`);
}

function left({ config, shortcodes = [] }: OldSite): string[] {
  const missing = Object.entries({
    url: config.url?.includes("//"),
    title: config.title,
    postsFolder: config.postsFolder !== undefined,
  }).filter(([, isFound]) => !isFound).map(([key]) => `Set ${key} in the config: none was found.`);
  const names = unique(shortcodes).sort().join(", ");
  return [
    ...packagesFor(config).map((name) => `Run "npm install ${name}", which the config needs.`),
    ...missing,
    ...names ? [`Give the site's shortcodes components in markdown.elements: ${names}.`] : [],
    "Layouts and styles are Typecase's own, as are the addresses of tag pages and older lists.",
    `Keep ${config.out ?? "dist"}/, which build writes, out of version control.`,
  ];
}

/** The optional packages that an install by npm lacks. */
function packagesFor({ shortcodes, addresses }: Config): string[] {
  const needed = Object.entries({
    liquidjs: shortcodes,
    unidecode: addresses?.slugify === "ascii",
  });
  if (findCheckout()) return [];
  const { resolve } = createRequire(import.meta.url);
  return needed.filter(([name, isNeeded]) => isNeeded && !attempt(() => resolve(name))).map((
    [name],
  ) => name);
}
