/** Hugo. See gohugo.io/configuration. */
import { below, joinPaths, resolvePath } from "../../lib/text/paths.ts";
import type { Config } from "../config.ts";
import { type Feed, feedOption } from "./feeds.ts";
import { addressesIn } from "./hugo_addresses.ts";
import { looseFiles, type Mount, namedAssets } from "./hugo_files.ts";
import { readSettings, settingsFiles } from "./hugo_settings.ts";
import { identityIn, timeZoneIn } from "./identity.ts";
import type { Document, Project } from "./project.ts";
import { hasMath, markdownWith, postFolders, templatesIn, usesAttributeLists } from "./survey.ts";
import type { OldSite, Tool } from "./tool.ts";
import { at, entriesAt, isOn, merged, type Table, textAt, textsAt, unique } from "./values.ts";

/** The switch that keeps formulas from being read as Markdown. */
const PASSTHROUGH = "markup.goldmark.extensions.passthrough.enable";

/** What themes call the feeds that they define. */
const THEME_FEEDS = { atom: "atom", json: "feed" };

export const hugo: Tool = {
  name: "Hugo",
  recognise(project): string | undefined {
    const files = settingsFiles(project);
    const text = files.map((file) => project.text(file)).join("\n");
    // A theme has settings too, but no content.
    const named = [...text.matchAll(/(?:contentDir|source)["']?\s*[=:]\s*["']?([\w./-]+)/gi)];
    const hasContent = project.has("content") ||
      (/content/i.test(text) && named.some(([, folder]) => project.documents(folder).length));
    const isHugo = /^hugo\.|\//.test(files[0]) || /baseurl/i.test(text) ||
      project.find(/^(?:archetypes|layouts)$/);
    return hasContent && isHugo
      ? files.find((file) => /(?:^|\/)(?:hugo|config)\.\w+$/.test(file)) ?? files[0]
      : undefined;
  },
  read,
};

function read(project: Project): OldSite {
  const shared = readSettings(project);
  const main = (textAt(shared, "defaultContentLanguage") ?? "en").toLowerCase();
  const settings = merged(shared, at(shared, `languages.${main}`));
  const prefixOf = (language: string): string =>
    language === main && !isOn(shared, "defaultContentLanguageInSubdir") ? "" : language;
  const languages = entriesAt(shared, "languages").map(([name]) => name.toLowerCase());
  const folders = contentOf(project, shared, unique([main, ...languages]), prefixOf);

  const documents = folders.flatMap(([folder]) =>
    project.documents(folder).map((it) => ({ ...it, path: below(folder, it.path)! }))
  );
  const sections = unique(
    documents.flatMap(({ path }) => /^.+(?=\/_index\.)|^[^/]+(?=\/)/.exec(path)?.[0] ?? [])
      .flatMap((section) => [section.split("/")[0], section]),
  );
  const chosen = ["mainSections", "params.mainSections"].flatMap((key) => textsAt(settings, key));
  const listed = sections.filter((name) => chosen.includes(name));
  const posts = listed.length ? listed : postFolders(documents, "");
  const addresses = addressesIn(project, settings, sections, posts);
  const layouts = layoutFolders(project, settings);
  const ownLayouts = templatesIn(project, layouts[0]);
  const isByName = documents.some(({ path }) => languages.includes(path.split(".").at(-2)!));
  const inSite = (mounts: Mount[]): Record<string, string> =>
    Object.fromEntries(mounts.map(([folder, target]) => [project.fromSite(folder), target]));
  const statics = mountsOf(shared, "static", textsAt(settings, "staticDir"))
    .filter(([folder]) => project.has(folder)).concat(
      namedAssets(project, settings, documents),
      folders.flatMap((it) => looseFiles(project, it, posts)),
    );
  if (languages.length > 1) {
    project.notes.add("Posts in all languages keep their addresses, but share one index and feed.");
  }
  for (const name of languages.filter((it) => it !== main)) {
    if (!at(shared, `languages.${name}.permalinks`)) continue;
    project.notes.add(
      `The permalinks of the language ${name} are not read. Set permalink by hand.`,
    );
  }
  const feeds = unique([main, ...languages]).flatMap((it) =>
    feedsOf(settings, prefixOf(it), posts)
  );
  return {
    output: textAt(settings, "publishDir") ?? "public",
    shortcodes: layouts.flatMap((folder) =>
      ["shortcodes", "_shortcodes"].map((name) => `${folder}/${name}`)
    ).flatMap((folder) => project.files(folder).map((path) => below(folder, path)!.split(".")[0])),
    config: {
      ...identityIn(project, [settings, at(settings, "params")], {
        url: textAt(settings, "baseURL"),
        templates: ownLayouts,
      }),
      timeZone: timeZoneIn(project, settings),
      contentFolder: folders.length === 1 && !folders[0][1]
        ? project.fromSite(folders[0][0])
        : inSite(folders),
      postsFolder: posts,
      static: Object.entries(inSite(statics)).join() === "static," ? undefined : inSite(statics),
      ...addresses,
      addresses: {
        ...addresses.addresses,
        translations: isByName
          ? Object.fromEntries(languages.map((name) => [name, prefixOf(name)]))
          : undefined,
      },
      future: isOn(settings, "buildFuture") || undefined,
      feed: feedOption(feeds),
      shortcodes: "hugo",
      attributeLists: usesAttributeLists(documents),
      emoji: isOn(settings, "enableEmoji") || undefined,
      math: hasMath(documents, { math: isOn(settings, PASSTHROUGH), settings }, ownLayouts),
      markdown: markdownIn(project, settings, documents),
    },
  };
}

/** A mount of a kind takes the place of that kind's usual folder. */
function mountsOf(settings: Table, kind: string, usual: string[]): Mount[] {
  const mounts = [at(settings, "module.mounts")].flat().flatMap((mount): Mount[] => {
    const [source, target = ""] = [textAt(mount, "source"), textAt(mount, "target")];
    const way = below(kind, `${resolvePath("", target)}/`);
    if (!source || way === undefined) return [];
    return [[resolvePath("", source), resolvePath(textAt(mount, "lang") ?? "", way)]];
  });
  if (mounts.length) return mounts;
  return (usual.length ? usual : [kind]).map((folder) => [resolvePath("", folder), ""]);
}

/** The folders of content, each with the start of its addresses. */
function contentOf(
  project: Project,
  settings: Table,
  languages: string[],
  prefixOf: (language: string) => string,
): Mount[] {
  const [main] = languages;
  const own = languages.flatMap((name): Mount[] =>
    textsAt(settings, `languages.${name}.contentDir`).map((it) => [resolvePath("", it), name])
  );
  const shared = own.some(([, name]) => name === main)
    ? []
    : mountsOf(settings, "content", textsAt(settings, "contentDir"));
  const folders = new Map<string, string>();
  for (const [folder, target] of [...shared, ...own]) {
    const [first, ...rest] = target.split("/");
    const prefix = languages.includes(first)
      ? joinPaths(prefixOf(first), ...rest)
      : joinPaths(prefixOf(main), target);
    if (!project.isFolder(folder)) project.notes.add(`Its content folder ${folder} is missing.`);
    if (!folders.has(folder)) folders.set(folder, prefix);
  }
  return [...folders];
}

/** The site's own, then those of its themes and modules. */
function layoutFolders(project: Project, settings: Table): string[] {
  const modules = [at(settings, "module.imports")].flat().flatMap((it) => textsAt(it, "path"));
  const themes = [...textsAt(settings, "theme"), ...modules].flatMap((name) => {
    const places = [`${textAt(settings, "themesDir") ?? "themes"}/${name}`, `_vendor/${name}`];
    const found = places.find((folder) => project.names(folder).length);
    if (!found) project.notes.add(`The theme ${name} is not here, so its shortcodes are unknown.`);
    return found ? `${found}/layouts` : [];
  });
  return [textAt(settings, "layoutDir") ?? "layouts", ...themes];
}

/** Those of the home page, and of the sections that hold posts. */
function feedsOf(settings: Table, prefix: string, posts: string[]): Feed[] {
  const hasRss = !textsAt(settings, "disableKinds").some((kind) => /^rss$/i.test(kind));
  return ["", ...posts.filter(Boolean)].flatMap((section) => {
    const outputs = textsAt(settings, section ? "outputs.section" : "outputs.home");
    return (outputs.length ? outputs : ["rss"]).flatMap((name): Feed[] => {
      const own = at(settings, `outputFormats.${name}`);
      const type = textAt(own, "mediaType") ?? "";
      const format = /atom|rss|feed\+json|json_?feed/i.exec(`${type} ${name}`)?.[0].toLowerCase();
      if (!format || (/^rss$/i.test(name) && !hasRss)) return [];
      const kind = format === "atom" || format === "rss" ? format : "json";
      const ending = textAt(at(settings, `mediaTypes.${type}`), "suffixes", "suffix") ??
        (kind === "json" ? kind : "xml");
      const stem = textAt(own, "baseName") ?? (own || kind === "rss" ? "index" : THEME_FEEDS[kind]);
      const file = (kind === "rss" && textAt(settings, "rssURI")) || `${stem}.${ending}`;
      const path = joinPaths(prefix, section.toLowerCase(), textAt(own, "path") ?? "", file);
      return [{ format: kind, path }];
    });
  });
}

/** Goldmark took its place in version 0.60, late in 2019. Where no version is named, posts tell. */
function usesBlackfriday(project: Project, settings: Table, documents: Document[]): boolean {
  if (at(settings, "markup")) {
    return /blackfriday/i.test(textAt(settings, "markup.defaultMarkdownHandler") ?? "");
  }
  const version = /HUGO_VERSION\W+0\.(\d+)/.exec(project.text("netlify.toml"))?.[1];
  if (version) return Number(version) < 60;
  if (project.find(/^hugo\.|^\.hugo_build\.lock$/)) return false;
  const years = documents.flatMap(({ fields }) => textAt(fields, "date")?.match(/\d{4}/) ?? []);
  return Boolean(at(settings, "blackfriday")) ||
    years.filter((year) => Number(year) < 2020).length > years.length / 2;
}

function markdownIn(project: Project, settings: Table, documents: Document[]): Config["markdown"] {
  const goldmark = at(settings, "markup.goldmark");
  const blackfriday = at(settings, "blackfriday") ?? at(settings, "markup.blackfriday");
  if (usesBlackfriday(project, settings, documents)) {
    return markdownWith({
      html: true,
      smart: isOn(blackfriday, "smartypants", true),
      hardLineBreaks: textsAt(blackfriday, "extensions").includes("hardLineBreak"),
      classicSyntax: true,
      autoHeadingIds: "blackfriday",
    });
  }
  return markdownWith({
    html: isOn(goldmark, "renderer.unsafe"),
    smart: at(goldmark, "extensions.typographer") !== false &&
      !isOn(goldmark, "extensions.typographer.disable"),
    hardLineBreaks: isOn(goldmark, "renderer.hardWraps"),
    math: isOn(settings, PASSTHROUGH) && { brackets: true },
  });
}
