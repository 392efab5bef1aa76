/** Lume. See lume.land/docs/configuration/config-file. */
import { type Code, readCode } from "../../lib/text/literals.ts";
import { below, resolvePath } from "../../lib/text/paths.ts";
import { permalinkFor, slugifyFor } from "./computed_addresses.ts";
import { type Feed, feedOption } from "./feeds.ts";
import { identityIn } from "./identity.ts";
import type { Project } from "./project.ts";
import {
  markdownIt,
  misreadAmong,
  pageTemplates,
  postFolders,
  type Template,
  templatesIn,
} from "./survey.ts";
import type { OldSite, Tool } from "./tool.ts";
import { at, textAt, textsAt } from "./values.ts";

/** Lume's own theme for blogs. A site loads it from the web, so its settings cannot be read. */
const BLOG_THEME = /theme[_-]simple[_-]blog|^blog\/mod\.ts|^["']blog\//;

export const lume: Tool = {
  name: "Lume",
  recognise: (project) =>
    ["_config.ts", "_config.js"].find((file) => /\blume\b/.test(project.text(file))),
  read,
};

function read(project: Project, file: string): OldSite {
  const code = project.code(file);
  const [[options] = []] = code.calls(/^lume$/);
  const source = resolvePath("", textAt(options, "src") ?? "");
  const output = resolvePath("", textAt(options, "dest") ?? "_site");
  const inSource = (path: string): string => resolvePath(source, path);
  const inSite = (path: string): string => project.fromSite(inSource(path));
  const manifests = ["deno.json", "deno.jsonc", "import_map.json", file]
    .map((name) => project.text(name)).join("\n");
  const hasTheme = code.mentions(BLOG_THEME) || BLOG_THEME.test(manifests);
  // Before version 3, Lume always cut a date off a file's name.
  const cutsDates = /lume@v?[012]\./.test(manifests) || code.mentions(/extract_date/);
  const isSlugified = hasTheme || code.mentions(/slugify_urls/);
  const isPretty = at(options, "prettyUrls") !== false;
  const pattern = (cutsDates ? "/:folder/:undated" : "/:file") + (isPretty ? "/" : ".html");

  const data = [
    ...project.names(source).filter((name) => /^_data\./.test(name)),
    ...project.names(inSource("_data")).filter((name) => /^(?:site|meta\w*)\./.test(name))
      .map((name) => `_data/${name}`),
  ].map((name) => project.table(inSource(name)));
  const isUnread = (path: string): boolean => path === output || /(?:^|\/)_/.test(path);
  const documents = project.documents(source, isUnread);
  const pages = pageTemplates(project, source, isUnread, documents);
  const feeds = pages.filter(({ feed }) => feed);
  const templates = feeds.map(({ text }) => text).join("") +
    templatesIn(project, inSource("_includes"));
  const postsFolder = postFolders(documents, source);
  project.notes.add(`${file} is not run, so its plugins are left behind.`);
  if (code.mentions(/extract_order|^parseBasename$/)) {
    project.notes.add("Its code takes parts off file names. Do the same in a permalink function.");
  }
  const identity = identityIn(project, [
    ...data.flatMap((
      it,
    ) => [{ title: at(it, "metas.site") }, at(it, "site"), it, at(it, "metas")]),
    ...code.values("info"),
  ], { url: textAt(options, "location"), templates, content: source });
  const permalink = permalinkFor(project, {
    folder: source,
    posts: postsFolder,
    documents,
    key: "url",
    url: identity.url,
  }, pattern);
  return {
    output,
    readsSiteFolder: inSite("") ? undefined : { out: "_typecase", readsJsx: true },
    config: {
      ...identity,
      contentFolder: inSite("") || undefined,
      postsFolder,
      static: Object.fromEntries(
        [...copiedBy(code), ...hasTheme ? [["uploads", "uploads"]] : []]
          .filter(([path]) => path.includes("*") || (path && project.has(inSource(path))))
          .map(([path, target]) => [inSite(path), target]),
      ),
      exclude: [
        .../^[^_.]/.test(below(source, output) ?? "") ? [output] : [],
        ...misreadAmong(pages, source, postsFolder),
      ].map((path) => project.fromSite(path)),
      prettyUrls: isPretty || undefined,
      permalink,
      pagePermalink: pattern,
      addresses: { slugify: isSlugified ? "plain" : slugifyFor(permalink), field: "url" },
      feed: feedOption([...feeds.flatMap(pageFeed), ...feedsOf(code, hasTheme)]),
      shortcodes: { tool: "lume", includes: inSite("_includes"), data: inSite("_data") },
      ...markdownIt(code, documents, templates),
    },
  };
}

/** Each file, folder or kind of file that is served as it is, with its place. */
function copiedBy(code: Code): string[][] {
  return code.calls(/^(?:copy|add)$/).flatMap(([from, to]) => {
    if (Array.isArray(from)) return from.map((ending) => [`**/*${ending}`, ""]);
    if (typeof from !== "string") return [];
    return [[resolvePath("", from), resolvePath("", typeof to === "string" ? to : from)]];
  });
}

function pageFeed({ text, fields, feed }: Template): Feed[] {
  const path = textAt(fields, "url") ?? textAt(readCode(text).exported(), "url");
  return path ? [{ format: feed!, path }] : [];
}

function feedsOf(code: Code, hasTheme: boolean): Feed[] {
  const named = code.values("output").flatMap((output) => textsAt({ output }, "output"))
    .filter((path) => /\.(?:rss|xml|feed|atom|json)$/.test(path));
  const usual = hasTheme
    ? ["feed.xml", "feed.json"]
    : code.mentions(/plugins\/feed/)
    ? ["feed.rss"]
    : [];
  return (named.length ? named : usual).map((path) => ({
    format: path.endsWith(".json") ? "json" : path.endsWith(".atom") ? "atom" : "rss",
    path,
  }));
}
