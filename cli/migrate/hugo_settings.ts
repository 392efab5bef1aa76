/** Finds and joins Hugo's settings. See gohugo.io/configuration/introduction. */
import { nameOf } from "../../lib/text/paths.ts";
import type { Project } from "./project.ts";
import { merged, type Table } from "./values.ts";

const ROOT_FILES = ["hugo", "config"]
  .flatMap((name) => ["toml", "yaml", "yml", "json"].map((ending) => `${name}.${ending}`));

/** The files of a production build. A later one wins. */
export function settingsFiles(project: Project): string[] {
  return [
    ...ROOT_FILES.filter((file) => project.has(file)).slice(0, 1),
    ...["config/_default", "config/production"].flatMap((folder) => project.files(folder))
      .filter((file) => /\.(?:toml|ya?ml|json)$/.test(file)),
  ];
}

export function readSettings(project: Project): Table {
  return settingsFiles(project).map((file) => {
    const table = project.table(file);
    const [key, language] = nameOf(file).split(".").slice(0, -1);
    if (key === "hugo" || key === "config") {
      return language ? { languages: { [language]: table } } : table;
    }
    // A file holds the setting that it is named for, with or without that key around it.
    const keyed = Object.keys(table).join() === key ? table : { [key]: table };
    return language ? { languages: { [language]: key === "languages" ? table : keyed } } : keyed;
  }).reduce(merged, {});
}
