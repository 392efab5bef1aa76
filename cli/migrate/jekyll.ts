/** Jekyll, and GitHub Pages. See jekyllrb.com/docs/configuration and /docs/permalinks. */
import { MARKDOWN_ENDING } from "../../lib/blog/addresses.ts";
import { isIgnored } from "../../lib/blog/file_names.ts";
import { glob, orBelow } from "../../lib/text/globs.ts";
import { below, joinPaths, nameOf, resolvePath } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import { type Feed, feedOption, formatOf } from "./feeds.ts";
import { identityIn, timeZoneIn } from "./identity.ts";
import type { Document, Project } from "./project.ts";
import { hasMath, markdownWith, templatesIn } from "./survey.ts";
import type { OldSite, Tool } from "./tool.ts";
import { at, entriesAt, isOn, type Table, textAt, textsAt, unique } from "./values.ts";

const STYLES: Table = {
  date: "/:categories/:year/:month/:day/:title.html",
  pretty: "/:categories/:year/:month/:day/:title/",
  ordinal: "/:categories/:year/:y_day/:title.html",
  weekdate: "/:categories/:year/W:week/:short_day/:title.html",
  none: "/:categories/:title.html",
};

/** What Jekyll leaves out by default, and the tools of a repository, which it copies to no use. */
const NOT_SERVED =
  /^(?:gemfile|rakefile|makefile|dockerfile|gruntfile|gulpfile|license|package(?:-lock)?\.json$|node_modules$|vendor$|netlify\.toml$)|\.(?:gemspec|lock|rb|sh)$/i;

/** The files besides pages that may be templates. */
const TEXT = /\.(?:xml|atom|rss|json|webmanifest|txt|s?css|sass|js|coffee)$/;

const ATTRIBUTE_LIST = /\{: *(?:[.#]\w|toc\b|[\w-]+=["'])/;

export const jekyll: Tool = {
  name: "Jekyll",
  recognise(project): string | undefined {
    // Hexo has a _config.yml too.
    if (project.has("scaffolds") || project.text("package.json").includes('"hexo"')) return;
    return project.find(/^_config\.(?:ya?ml|toml)$/) ??
      (project.has("_posts") ? project.find(/^(?:_layouts|Gemfile)$/) : undefined);
  },
  read,
};

function read(project: Project, file: string): OldSite {
  const settings = file.startsWith("_config") ? project.table(file) : {};
  const source = resolvePath("", textAt(settings, "source") ?? "");
  const output = resolvePath("", textAt(settings, "destination") ?? "_site");
  const inSource = (path: string): string => joinPaths(source, path);
  const excluded = textsAt(settings, "exclude").map((it) => orBelow(glob(resolvePath(source, it))));
  const files = project.files(
    source,
    (path) =>
      path === output || NOT_SERVED.test(below(source, path)!.split("/")[0]) ||
      /(?:^|\/)_site$/.test(path) || excluded.some((test) => test(path)),
  );
  const documents = files.filter((path) => isPage(path) || TEXT.test(path)).map((path) =>
    project.document(path)
  )
    .filter(({ path, text }) => MARKDOWN_ENDING.test(path) || /^---\s*\n/.test(text));
  const isOpen = (path: string): boolean => !/(?:^|\/)[_#]/.test(below(source, path)!);
  const templates = documents.filter(({ path }) => isOpen(path) && !MARKDOWN_ENDING.test(path));
  const served = files.filter((path) => isOpen(path) && !documents.some((it) => it.path === path));
  const included = [...textsAt(settings, "include"), ".well-known"]
    .filter((name) => name === ".well-known" || !isIgnored(name))
    .filter((name) => /^[._]/.test(name) && project.has(inSource(name)))
    .filter((name) => !documents.some(({ path }) => below(inSource(name), path)));

  const layouts = templatesIn(project, inSource("_layouts"), inSource("_includes"));
  const plugins = [...textsAt(settings, "plugins"), ...textsAt(settings, "gems")].join(" ") +
    project.text("Gemfile").replace(/#.*/g, "");
  const timeZone = timeZoneIn(project, settings);
  const rubies = project.files(inSource(textAt(settings, "plugins_dir") ?? "_plugins"));
  if (rubies.length) {
    project.notes.add(`Its plugins are not run: ${rubies.map(nameOf).join(", ")}.`);
  }
  const inSite = (path: string): string => project.fromSite(inSource(path));
  const others = templates.filter(({ text }) => !formatOf(text)).map(({ path }) => path);
  if (others.length) project.notes.add(`These templates are not built: ${others.join(", ")}.`);
  return {
    output,
    shortcodes: rubies.flatMap((
      path,
    ) => [...project.text(path).matchAll(/register_tag\W+([\w-]+)/g)])
      .map(([, name]) => name),
    readsSiteFolder: inSite("") ? undefined : { out: "_typecase" },
    config: {
      ...identityIn(project, [settings], {
        prefix: textAt(settings, "baseurl"),
        templates: layouts,
      }),
      timeZone,
      contentFolder: inSite("") || undefined,
      ...addressesIn(settings, files.map((path) => below(source, path)!), timeZone),
      static: unique([...served.map((path) => below(source, path)!.split("/")[0]), ...included])
        .map(inSite),
      exclude: [...templates.map(({ path }) => path), ...output[0] === "_" ? [] : [output]]
        .map((path) => project.fromSite(path)).filter((path) => !path.startsWith("..")),
      future: isOn(settings, "future") || undefined,
      feed: feedOption([...feedsAmong(documents, source), ...pluginFeed(settings, plugins)]),
      shortcodes: inSite("")
        ? { tool: "jekyll", includes: inSite("_includes"), data: inSite("_data") }
        : "jekyll",
      emoji: plugins.includes("jemoji") || undefined,
      math: hasMath(documents, settings, layouts),
      attributeLists: documents.some(({ text }) => ATTRIBUTE_LIST.test(text)) || undefined,
      toc: documents.some(({ text }) => /^\{: ?toc\b/m.test(text)) || undefined,
      markdown: markdownIn(settings),
    },
  };
}

function isPage(path: string): boolean {
  return MARKDOWN_ENDING.test(path) || /\.(?:html?|mkdn?|mkdown)$/.test(path);
}

function addressesIn(settings: Table, files: string[], timeZone = "UTC"): Config {
  const style = textAt(settings, "collections.posts.permalink", "permalink") ?? "date";
  const pattern = textAt(STYLES, style) ?? style;
  const siteStyle = textAt(settings, "permalink") ?? "date";
  const ending = /\/$|^pretty$/.test(siteStyle) ? "/" : ".html";
  const home = resolvePath("", textAt(settings, "collections_dir") ?? "");
  const collections = entriesAt(settings, "collections")
    .filter(([name, options]) => name !== "posts" && isOn(options, "output"))
    .map(([name, options]) => {
      const own = textAt(options, "permalink") ?? `/:collection/:path${ending}`;
      return [joinPaths(home, `_${name}`), translate(own.replace(/:collection/g, name))];
    }).filter(([folder]) => files.some((path) => below(folder, path)));
  const isNested = files.some((path) => below(home, path)?.includes("/_posts/"));
  const pages = ending === "/" ? "/:file/" : undefined;
  return {
    postsFolder: joinPaths(home, isNested ? "**/_posts" : "_posts"),
    permalink: translate(pattern),
    pagePermalink: collections.length
      ? Object.fromEntries([["", pages ?? "/:file.html"], ...collections])
      : pages,
    addresses: {
      slugify: /:(?:slug|name)\b/.test(pattern) ? "words" : "pretty",
      field: "permalink",
      timeZone,
      hideExtension: !/\/$|\.\w+$|:output_ext$/.test(pattern) || undefined,
    },
  };
}

function translate(pattern: string): string {
  return pattern.replace(/:(?:title|name)\b/g, ":slug").replace(/:output_ext/g, ".html")
    .replace(/:path/g, ":subpath").replace(/:collection/g, "posts").replace(/^\/?/, "/");
}

function feedsAmong(documents: Document[], source: string): Feed[] {
  return documents.flatMap(({ path, fields, text }) => {
    const format = /\.(?:xml|atom|rss|json)$|\/?(?:feed|rss|atom)[^_]*html$/.test(path) &&
      !path.includes("_posts/") && formatOf(text);
    return format ? { format, path: textAt(fields, "permalink") ?? below(source, path)! } : [];
  });
}

/** These themes load jekyll-feed by themselves. */
function pluginFeed(settings: Table, plugins: string): Feed[] {
  const theme = textAt(settings, "remote_theme", "theme") ?? "";
  if (!plugins.includes("jekyll-feed") && !/minima/.test(theme)) return [];
  return [{ format: "atom", path: textAt(settings, "feed.path") ?? "feed.xml" }];
}

function markdownIn(settings: Table): Config["markdown"] {
  const engine = (textAt(settings, "markdown") ?? "kramdown").toLowerCase().replace("ghpages", "");
  const switches = ["options", "extensions"].flatMap((key) => textsAt(at(settings, engine), key));
  const has = (name: RegExp): boolean => switches.some((it) => name.test(it));
  const isGfm = engine === "kramdown" && /gfm/i.test(textAt(settings, "kramdown.input") ?? "GFM");
  return markdownWith({
    html: true,
    smart: engine === "kramdown" || has(/^smart$/i),
    hardLineBreaks: has(/^hard_?(?:wrap|breaks)$/i) ||
      (isGfm && isOn(settings, "kramdown.hard_wrap")),
    classicSyntax: !isGfm && !/commonmark|gfm/.test(engine),
  });
}
