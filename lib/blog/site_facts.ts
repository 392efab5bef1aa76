/** Works out `Site`, the facts that every layout gets. */
import type { Problem } from "../errors/problem.ts";
import { mediaType } from "../text/media_types.ts";
import { joinPaths } from "../text/paths.ts";
import { FEEDS, hrefOf, INDEX, NOT_FOUND, plainPlace, STYLESHEET } from "./addresses.ts";
import { dateFormatter, dayFormatter } from "./dates.ts";
import { resolveLink, webUrl } from "./links.ts";
import type { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";
import type { Source } from "./source.ts";
import type { PageLink, Site } from "./types.ts";
import { typesetter } from "./typeset.ts";

/** Of the icons that they can show, browsers take the last. */
const ICONS = ["favicon.ico", "favicon.png", "favicon.svg", "apple-touch-icon.png"];

const TOP_LEVEL = /^(?:[^/]+\/index\.)?[^/]+$/i;

/** Where themes keep the pages that a pattern or a field then serves from the top. */
const PAGES_FOLDER = /^(?:_?pages?|_tabs)\//;

export function toSite(plan: Plan, settings: Settings): Site {
  const { title, description, author, language, labels, url, image } = settings;
  const href = (output: string): string => hrefOf(output, settings);
  const feed = (wanted: keyof typeof FEEDS): string =>
    href(settings.feedPaths.find(({ format }) => format === wanted)?.output ?? FEEDS[wanted]);
  return {
    title,
    description,
    author,
    language,
    labels,
    origin: url.origin,
    url: url.pathname,
    stylesheet: href(STYLESHEET),
    feeds: { atom: feed("atom"), rss: feed("rss"), json: feed("json") },
    icons: ICONS.filter((output) => plan.targets.outputs.has(output)).map((output) => ({
      rel: output.startsWith("apple") ? "apple-touch-icon" : "icon",
      type: mediaType(output),
      href: href(output),
    })),
    image: image && webUrl(fromHome(image, plan, settings).url, url),
    navigation: navigationOf(plan, settings),
    indexes: indexesOf(plan, settings),
    indexesInHeader: !settings.navigation,
    footer: resolved(settings.footer, plan, settings),
    tags: [...plan.tags].sort(([a], [b]) => a < b ? -1 : 1).map(([, tag]) => tag),
    formatDate: settings.formatDate ?? dateFormatter(language),
    formatDay: settings.formatDate ?? dayFormatter(language),
    typeset: typesetter(settings.markdown, plan.markdown),
  };
}

export function linkTo({ title, output }: Source, settings: Settings): PageLink {
  return { title, url: hrefOf(output, settings) };
}

export function navigationOf(plan: Plan, settings: Settings): PageLink[] {
  if (settings.navigation) return resolved(settings.navigation, plan, settings);
  const home = plainPlace(homeOf(settings).file, settings).prefix;
  const pages = plan.linked
    .filter(({ file, output }) => {
      const { path, prefix } = plainPlace(file, settings);
      const place = settings.permalinks && PAGES_FOLDER.test(path) ? output : path;
      return prefix === home && TOP_LEVEL.test(place);
    })
    .filter(({ output, isEmpty }) => output !== INDEX && output !== NOT_FOUND && !isEmpty)
    .map((page) => linkTo(page, settings));
  const index = plan.lists.find(({ tag }) => !tag);
  if (!index || index.output === INDEX) return pages;
  return [{ title: settings.labels.posts, url: index.position.url }, ...pages];
}

function indexesOf({ indexes, added }: Plan, settings: Settings): PageLink[] {
  const { archive, tags } = settings.labels;
  return [
    ...indexes.filter(({ name }, at) => indexes[at - 1]?.name !== name)
      .map(({ name, output }) => ({ output, link: name === "archive" ? archive : tags })),
    ...added.filter(({ output }) => !indexes.some((index) => index.output === output)),
  ].flatMap(({ output, link }) => link ? [{ title: link, url: hrefOf(output, settings) }] : []);
}

/** The broken links among the options. */
export function checkOptionLinks(plan: Plan, settings: Settings): Problem[] {
  const { navigation = [], footer, image } = settings;
  const options = { navigation, footer, image: image ? [{ url: image }] : [] };
  return Object.entries(options).flatMap(([file, links]) =>
    links.flatMap(({ url }): Problem[] => {
      const { broken } = fromHome(url, plan, settings);
      const what = file === "image" ? file : "link";
      return broken ? [{ kind: "link", file, message: `broken ${what} "${url}": ${broken}` }] : [];
    })
  );
}

function resolved(links: PageLink[], plan: Plan, settings: Settings): PageLink[] {
  return links.map(({ title, url }) => ({ title, url: fromHome(url, plan, settings).url }));
}

function fromHome(link: string, plan: Plan, settings: Settings): ReturnType<typeof resolveLink> {
  return resolveLink(link, homeOf(settings), plan.targets, settings);
}

/** The place that links in the options are written from. */
function homeOf({ folders }: Settings): { file: string; output: string } {
  const home = folders.content.find(({ to }) => to === "") ?? folders.content[0];
  return { file: joinPaths(home.from, "index.md"), output: INDEX };
}
