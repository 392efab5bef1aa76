/** Eleventy. See 11ty.dev/docs/config and /docs/copy. */
import { ELEVENTY_CONFIG, IGNORE_LIST } from "../../lib/blog/hiding/ignore_lists.ts";
import type { Code } from "../../lib/text/literals.ts";
import { below, joinPaths, nameOf, resolvePath } from "../../lib/text/paths.ts";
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
import { at, entriesAt, type Table, textAt } from "./values.ts";

/** The data files in which starters keep a site's name. */
const SITE_DATA = /^(?:meta(?:data)?|site\w*|config|globals?|settings)$/i;

export const eleventy: Tool = {
  name: "Eleventy",
  recognise: (project) =>
    project.find(ELEVENTY_CONFIG) ??
      (project.text("package.json").includes('"@11ty/eleventy"') ? "package.json" : undefined),
  read,
};

function read(project: Project, file: string): OldSite {
  const code = project.code(file);
  const scripts = JSON.stringify(project.table("package.json").scripts ?? "");
  const folderFor = (key: string): string | undefined =>
    new RegExp(`eleventy[^"&]* --${key}[= ]([\\w./-]+)`).exec(scripts)?.[1] ??
      [
        ...code.values("dir").map((dir) => at(dir, key)),
        ...code.calls(new RegExp(`^set${key}Directory$`, "i")).flat(),
      ].find((it) => typeof it === "string");
  const input = resolvePath("", folderFor("input") ?? (project.has("src/_includes") ? "src" : ""));
  const output = resolvePath("", folderFor("output") ?? "_site");
  const [includes, dataFolder] = ["includes", "data"]
    .map((key) => resolvePath(input, folderFor(key) ?? `_${key}`));
  const layouts = resolvePath(input, folderFor("layouts") ?? "_layouts");
  const unread = [output, includes, dataFolder, layouts].filter((folder) => folder !== input);
  const isUnread = (path: string): boolean => unread.includes(path);

  const data: Table = Object.fromEntries(
    project.names(dataFolder).filter((name) => SITE_DATA.test(name.split(".")[0]))
      .map((name) => [name.split(".")[0], project.table(`${dataFolder}/${name}`)]),
  );
  const documents = project.documents(input, isUnread);
  const pages = pageTemplates(project, input, isUnread, documents);
  const feeds = pages.filter(({ feed }) => feed);
  const templates = feeds.map(({ text }) => text).join("") +
    templatesIn(project, includes, layouts);
  const postsFolder = postFolders(documents, input);
  const plugins = code.calls(/^addPlugin$/).map(([, options]) => options);
  const [prefix] = code.values("pathPrefix").map(String);
  const inSite = (path: string): string => project.fromSite(path);
  project.notes.add(`${file} is not run: filters, collections and computed data are left behind.`);
  const identity = identityIn(project, [
    ...Object.values(data),
    ...code.calls(/^addGlobalData$/).flatMap(([key, it]) => SITE_DATA.test(`${key}`) ? it : []),
    ...plugins.map((options) => at(options, "metadata")),
    ...feeds.map(({ fields }) => at(fields, "metadata")),
  ], { prefix, templates, content: input });
  // A URL in the data may be that of the blog's section. Only `pathPrefix` moves the whole site.
  const [, origin, section] = /^(\w+:\/\/[^/]+\/)(.+)\/$/.exec(identity.url ?? "") ?? [];
  if (!prefix && section && project.isFolder(joinPaths(input, section))) identity.url = origin;
  const permalink = permalinkFor(project, {
    folder: input,
    posts: postsFolder,
    documents,
    key: "permalink",
    url: identity.url,
  }, "/:path/");
  return {
    output,
    shortcodes: code.calls(/^add\w*(?:Shortcode|Tag)$/).flatMap(([name]) => name ? `${name}` : []),
    readsSiteFolder: inSite(input) ? undefined : outputBeside(project, output),
    config: {
      ...identity,
      contentFolder: inSite(input) || undefined,
      postsFolder,
      static: copiedBy(project, code, input),
      exclude: [
        ...unread.filter((it) => project.has(it) && /^[^_.]/.test(below(input, it) ?? "")),
        ...misreadAmong(pages, input, postsFolder),
      ].map(inSite),
      prettyUrls: true,
      permalink,
      pagePermalink: "/:path/",
      addresses: { slugify: slugifyFor(permalink), field: "permalink", timeZone: "UTC" },
      feed: feedOption([
        ...plugins.flatMap(pluginFeed),
        ...feeds.flatMap((template) => templateFeed(project, template, data)),
      ]),
      shortcodes: code.values("markdownTemplateEngine")[0] === false
        ? undefined
        : { tool: "eleventy", includes: inSite(includes), data: inSite(dataFolder) },
      ...markdownIt(code, documents, templates),
      indentedCode: readsIndentedCode(project, code) ? undefined : false,
    },
  };
}

/** Since version 2, only if the config asks for it. */
function readsIndentedCode(project: Project, code: Code): boolean {
  return /"@11ty\/eleventy"\s*:\s*"\D*[01]\./.test(project.text("package.json")) ||
    code.calls(/^enable$/).flat(2).includes("code");
}

/** Eleventy takes each HTML file for a template, unless an ignore list names it. */
function outputBeside(project: Project, output: string): OldSite["readsSiteFolder"] {
  const out = output.startsWith("dist") ? "_typecase" : "dist";
  return project.has(IGNORE_LIST)
    ? { out: "node_modules/.typecase" }
    : { out, files: { [IGNORE_LIST]: `${out}/\n` } };
}

/** What `addPassthroughCopy` names, and where each is served. */
function copiedBy(project: Project, code: Code, input: string): Record<string, string> {
  const copies = code.calls(/^addPassthroughCopy$/).flatMap(([copy]): [string, unknown][] => {
    if (!copy) project.notes.add("A passthrough copy is worked out by code. Add it to static.");
    return typeof copy === "string" ? [[copy, true]] : entriesAt(copy);
  });
  return Object.fromEntries(copies.flatMap(([written, target]) => {
    const path = resolvePath("", written).replace(/\(([\w|]+)\)/, (_, it) => `{${it.split("|")}}`);
    const fixed = path.replace(/(?:^|\/)[^/]*[*{].*/, "");
    if (!path || !project.has(fixed)) return [];
    if (typeof target !== "string") {
      return [[project.fromSite(path), below(input, `${fixed}/`)?.slice(0, -1) ?? fixed]];
    }
    const isIntoFolder = !project.isFolder(fixed) && /(?:^|\/)\.?$/.test(target);
    const place = joinPaths(resolvePath("", target), isIntoFolder ? nameOf(path) : "");
    return [[project.fromSite(path), place]];
  }));
}

function pluginFeed(options: unknown): Feed[] {
  if (!at(options, "collection") || !at(options, "metadata")) return [];
  const type = textAt(options, "type");
  const format = type === "rss" || type === "json" ? type : "atom";
  return [{ format, path: textAt(options, "outputPath") ?? "feed.xml" }];
}

/** Its front matter may be JSON or code, and its `permalink` a value of the site's data. */
function templateFeed(project: Project, { path, text, feed }: Template, data: Table): Feed[] {
  const address = /permalink["']?\s*:\s*["']?([^"'\r\n]+)/.exec(text)?.[1].trim()
    .replace(/\{\{\s*([\w.]+)\s*\}\}/g, (tag, key) => textAt(data, key) ?? tag);
  if (address && !address.includes("{")) return [{ format: feed!, path: address }];
  project.notes.add(`The address of the feed ${path} cannot be read. Add it to feed.paths.`);
  return [];
}
