/** Settles a new draft's file and text, by trying them on the site. Nothing is written. */
import { lstatSync } from "node:fs";
import { join } from "node:path";
import { isJekyllPost } from "../../lib/blog/addresses.ts";
import { cleanPath } from "../../lib/blog/file_names.ts";
import { type Plan, planSite } from "../../lib/blog/plan.ts";
import { readSources } from "../../lib/blog/read_sources.ts";
import type { SiteFile } from "../../lib/blog/types.ts";
import { joinPaths } from "../../lib/text/paths.ts";
import { placeRoutes } from "../../routes/added/options.ts";
import { attempt } from "../attempt.ts";
import type { SiteFolder } from "../site.ts";
import { habitsOf } from "./habits.ts";
import { isPortable, nameFor } from "./name.ts";

interface Draft {
  /** From the site folder. */
  file: string;
  text: string;
  output: string;
  /** The lines of its front matter that hold it back. */
  switches: string[];
}

/** If so many free names are all refused, the name is not the cause. */
const MAX_TRIES = 20;

/** The draft takes no file's name and no page's address. Where it would, its name gets a number. */
export function planDraft(title: string, day: string, site: SiteFolder, files: SiteFile[]): Draft {
  const settings = { ...site.settings, drafts: true, future: true };
  const routes = placeRoutes(site.options.routes, settings);
  const planOf = (files: SiteFile[]): Plan =>
    planSite(readSources(files, settings), settings, Date.now(), routes);
  const present = planOf(files);
  const taken = new Set([...present.targets.outputs].map((output) => output.toLowerCase()));
  const { folder, isDated, isBundle, isToml, ending } = habitsOf(present.listed, day, site);
  // Without the other posts, a draft gets the address that it asks for, even if that is taken.
  const posts = new Set(present.listed.map(({ file }) => file));
  const surroundings = files.filter(({ path }) => !posts.has(cleanPath(path)));

  const field = (key: string, value: string): string => `${key}${isToml ? " =" : ":"} ${value}`;
  const fence = isToml ? "+++" : "---";
  const switches = [field("draft", "true")];
  // Jekyll, which may still publish the site, knows only this one.
  if (isJekyllPost(`${folder}/`) && files.some(({ path }) => /^_config\.ya?ml$/.test(path))) {
    switches.push(field("published", "false"));
  }

  const plain = nameFor(title);
  let objection: string | undefined;
  for (let number = 1, tries = 0; tries < MAX_TRIES; number++) {
    const name = number === 1 ? plain : `${plain}-${number}`;
    const stem = joinPaths(folder, isDated ? `${day}-${name}` : name);
    const file = isBundle ? `${stem}/index${ending}` : stem + ending;
    if ([stem, file].some((path) => attempt(() => lstatSync(join(site.folder, path))))) continue;
    tries++;
    // Where addresses are made from titles, only a slug gives it another.
    const usable = [[], [field("slug", quoted(name))]].flatMap((slug): Draft[] => {
      const fields = [field("title", quoted(title)), field("date", day), ...slug, ...switches];
      const text = [fence, ...fields, fence, "", ""].join("\n");
      const plan = planOf([...surroundings, { path: file, content: text }]);
      const { output } = plan.markdown.find((it) => it.file === file && it.kind === "post") ?? {};
      if (output && !taken.has(output.toLowerCase()) && isPortable(output)) {
        return [{ file, text, output, switches }];
      }
      objection ??= output
        ? `${file} cannot have the address ${output}`
        : plan.targets.withheld.get(file) ?? `${file} would not be a post`;
      return [];
    });
    const [first, slugged = first] = usable;
    if (first) return shapeOf(first.output) === shapeOf(slugged.output) ? first : slugged;
  }
  throw new Error(`cannot start a post: ${objection}; see postsFolder and permalink in the config`);
}

/** What a title can do to an address: add a folder, lose one, or bring a sign that needs escaping. */
function shapeOf(output: string): string {
  return output.replace(/[^/#%]/g, "");
}

/** A string in YAML and in TOML. JSON leaves some characters bare that those refuse or fold. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
