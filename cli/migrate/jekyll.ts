/** Jekyll, and GitHub Pages. See jekyllrb.com/docs/configuration. */
import { mayHaveKramdownForms } from "../../lib/plugins/kramdown_forms.ts";
import { below } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import { type Feed, feedOption, formatOf } from "./feeds.ts";
import { identityIn, timeZoneIn } from "./identity.ts";
import { addressesIn, collectionsIn } from "./jekyll_addresses.ts";
import { sortFiles } from "./jekyll_files.ts";
import type { Document, Project } from "./project.ts";
import { hasMath, markdownWith, templatesIn, usesAttributeLists } from "./survey.ts";
import type { OldSite, Tool } from "./tool.ts";
import { at, isOn, type Table, textAt, textsAt } from "./values.ts";

const COMMONMARK = /commonmark|gfm/;

/** Such tags may give forms that the text itself does not hold. */
const MAKES_LINES = /\{%-?\s*(?:include|for|if|unless)/;

/** These themes load jekyll-feed by themselves, or bring a feed at the same address. */
const THEME_FEEDS: [RegExp, Feed["format"]][] = [
  [/minima|chirpy|so-simple|basically-basic|hydejack|hydeout|text-theme/i, "atom"],
  [/beautiful-jekyll/, "rss"],
];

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
  const source = project.within(textAt(settings, "source") ?? "");
  const inSite = (path: string): string => source.fromSite(path);
  const output = textAt(settings, "destination") ?? "_site";
  const inSource = below(source.base, project.fromSite(output)) ?? "";
  const { all, documents, templates, published } = sortFiles(source, settings, inSource);
  const uses = (pattern: RegExp): true | undefined =>
    documents.some(({ text }) => pattern.test(text)) || undefined;
  const layouts = templatesIn(source, "_layouts", "_includes");
  const gems = [...textsAt(settings, "plugins"), ...textsAt(settings, "gems")].join(" ") +
    project.text("Gemfile").replace(/#.*/g, "");
  const timeZone = timeZoneIn(project, settings);

  const plugins = source.files(textAt(settings, "plugins_dir") ?? "_plugins");
  const ruby = plugins.map((path) => source.text(path)).join("\n");
  const unbuilt = templates.filter(({ text }) => !formatOf(text)).map(({ path }) => inSite(path));
  if (plugins.length) project.notes.add(`These plugins are not run: ${plugins.join(", ")}.`);
  if (unbuilt.length) project.notes.add(`These templates are not built: ${unbuilt.join(", ")}.`);
  return {
    output,
    shortcodes: ruby.match(/(?<=register_tag\W{1,4})[\w-]+/g) ?? [],
    readsSiteFolder: source.base ? undefined : { out: "_typecase" },
    config: {
      ...identityIn(source, [settings], {
        // Octopress calls it `root`.
        prefix: textAt(settings, "baseurl", "root"),
        templates: layouts,
      }),
      timeZone,
      contentFolder: source.base || undefined,
      ...addressesIn(settings, all, timeZone),
      // A name that starts with `_` is published only if it is listed.
      static: [...published, ...collectionsIn(settings, all).map(([folder]) => folder)].map(inSite),
      exclude: [
        ...templates.map(({ path }) => path).filter((path) =>
          published.some((it) => below(it, path))
        ),
        .../^[^_.]/.test(inSource) ? [inSource] : [],
      ].map(inSite),
      future: isOn(settings, "future") || undefined,
      feed: feedOption([...feedsAmong(templates), ...pluginFeed(settings, gems)]),
      shortcodes: source.base
        ? { tool: "jekyll", includes: inSite("_includes"), data: inSite("_data") }
        : "jekyll",
      emoji: gems.includes("jemoji") || undefined,
      math: hasMath(documents, settings, layouts),
      attributeLists: usesAttributeLists(documents),
      kramdown: (!COMMONMARK.test(engineOf(settings)) &&
        documents.some(({ text }) => mayHaveKramdownForms(text) || MAKES_LINES.test(text))) ||
        undefined,
      toc: uses(/^\{: ?toc\b/m),
      markdown: markdownIn(settings),
    },
  };
}

function feedsAmong(templates: Document[]): Feed[] {
  return templates.flatMap(({ path, fields, text }) => {
    const format = formatOf(text);
    return format ? { format, path: textAt(fields, "permalink") ?? path } : [];
  });
}

function pluginFeed(settings: Table, plugins: string): Feed[] {
  const theme = textAt(settings, "remote_theme", "theme") ?? "";
  const format = plugins.includes("jekyll-feed")
    ? "atom"
    : THEME_FEEDS.find(([name]) => name.test(theme))?.[1];
  return format ? [{ format, path: textAt(settings, "feed.path") ?? "feed.xml" }] : [];
}

function engineOf(settings: Table): string {
  return (textAt(settings, "markdown") ?? "kramdown").toLowerCase().replace("ghpages", "");
}

function markdownIn(settings: Table): Config["markdown"] {
  const engine = engineOf(settings);
  const switches = ["options", "extensions"].flatMap((key) => textsAt(at(settings, engine), key));
  const has = (name: RegExp): boolean => switches.some((it) => name.test(it));
  const isGfm = engine === "kramdown" && /gfm/i.test(textAt(settings, "kramdown.input") ?? "GFM");
  return markdownWith({
    html: true,
    smart: engine === "kramdown" || has(/^smart$/i),
    hardLineBreaks: has(/^hard_?(?:wrap|breaks)$/i) ||
      (isGfm && isOn(settings, "kramdown.hard_wrap")),
    classicSyntax: !isGfm && !COMMONMARK.test(engine),
  });
}
