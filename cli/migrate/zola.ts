/** Zola. See getzola.org/documentation/getting-started/configuration. */
import { nameOf } from "../../lib/text/paths.ts";
import { type Feed, feedOption, formatOf } from "./feeds.ts";
import { identityIn } from "./identity.ts";
import type { Project } from "./project.ts";
import { hasMath, markdownWith, postFolders, templatesIn } from "./survey.ts";
import type { OldSite, Tool } from "./tool.ts";
import { at, entriesAt, isOn, textAt, textsAt } from "./values.ts";

export const zola: Tool = {
  name: "Zola",
  recognise: (project) =>
    ["zola.toml", "config.toml"].find((file) =>
      project.has("content") && /^\s*base_url\s*=/m.test(project.text(file))
    ),
  read,
};

function read(project: Project, file: string): OldSite {
  const settings = project.table(file);
  const documents = project.documents("content");
  const templates = [
    "templates",
    ...textsAt(settings, "theme").map((it) => `themes/${it}/templates`),
  ];
  const main = textAt(settings, "default_language") ?? "en";
  const others = entriesAt(settings, "languages").map(([name]) => name).filter((it) => it !== main);
  const slugify = textAt(settings, "slugify.paths");
  const pattern = isOn(settings, "slugify.paths_keep_dates")
    ? "/:folder/:name/"
    : "/:folder/:slug/";
  const markdown = at(settings, "markdown");

  const hasFeed = (table: unknown): boolean =>
    ["generate_feeds", "generate_feed", "generate_rss"].some((key) => isOn(table, key));
  const named = ["feed_filenames", "feed_filename"].flatMap((key) => textsAt(settings, key));
  const names = named.length ? named : [isOn(settings, "generate_rss") ? "rss.xml" : "atom.xml"];
  const homes = others.filter((name) => hasFeed(at(settings, `languages.${name}`)))
    .map((name) => `${name}/`);
  const sections = documents.flatMap(({ path, fields }) => {
    const [, folder, language] = /^content\/(.*\/)?_index(?:\.([\w-]+))?\.md$/.exec(path) ?? [];
    return path.includes("/_index.") && hasFeed(fields) ? `${language ?? ""}/${folder ?? ""}` : [];
  });
  const feeds = [...hasFeed(settings) ? [""] : [], ...homes, ...sections].flatMap((section) =>
    names.flatMap((name): Feed[] => {
      const own = templates.map((folder) => project.text(`${folder}/${name}`)).join("");
      const format = formatOf(own) ??
        (name.endsWith(".xml") ? name.includes("rss") ? "rss" : "atom" : undefined);
      return format ? [{ format, path: section + name }] : [];
    })
  );
  if (others.length) {
    project.notes.add("Posts in all languages keep their addresses, but share one index and feed.");
  }
  return {
    output: textAt(settings, "output_dir") ?? "public",
    shortcodes: templates.flatMap((folder) => project.files(`${folder}/shortcodes`))
      .map((path) => nameOf(path).split(".")[0]),
    config: {
      ...identityIn(project, [
        settings,
        at(settings, "extra"),
        project.document("content/_index.md").fields,
      ]),
      contentFolder: project.fromSite("content"),
      postsFolder: postFolders(documents, "content"),
      static: project.base ? { [project.fromSite("static")]: "" } : undefined,
      prettyUrls: true,
      permalink: pattern,
      pagePermalink: pattern,
      addresses: {
        slugify: slugify === "off" ? "none" : slugify === "safe" ? "safe" : "ascii",
        field: "path",
        translations: Object.fromEntries(others.map((name) => [name, name])),
      },
      feed: feedOption(feeds),
      shortcodes: "zola",
      emoji: isOn(markdown, "render_emoji") || undefined,
      math: hasMath(documents, settings, templatesIn(project, "templates")),
      markdown: markdownWith({ html: true, smart: isOn(markdown, "smart_punctuation") }),
    },
  };
}
