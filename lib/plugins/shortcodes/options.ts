import { checkSchema, type Schema } from "../../options/schema.ts";
import { resolvePath } from "../../text/paths.ts";

/** What `shortcodes` takes. */
export interface ShortcodeOptions {
  /** Whose syntax is run. The tags of any other tool stay text. By default, all are run. */
  tool?: "hugo" | "jekyll" | "zola" | "eleventy" | "lume";
  /** The folder that `{% include %}` reads, in a blog. The default is `"_includes"`. */
  includes?: string;
  /** The folder of `site.data`, in a blog. The default is `"_data"`. */
  data?: string;
  /** Values for `site.*` and `param`, on top of those in the site's files. */
  site?: Record<string, unknown>;
}

export type Settings = ShortcodeOptions & Required<Omit<ShortcodeOptions, "tool">>;

const SCHEMA: Schema<ShortcodeOptions> = {
  tool: ["hugo", "jekyll", "zola", "eleventy", "lume"],
  includes: true,
  data: true,
  site: true,
};

export function settingsOf(options: ShortcodeOptions): Settings {
  checkSchema(options, SCHEMA);
  const { tool, includes = "_includes", data = "_data", site = {} } = options;
  return { tool, includes: folder("includes", includes), data: folder("data", data), site };
}

function folder(option: string, given: string): string {
  const path = typeof given === "string" ? resolvePath("", given) : "";
  if (path && path.split("/")[0] !== "..") return path;
  throw new TypeError(
    `${option} must be a folder inside the site, but received ${JSON.stringify(given)}`,
  );
}
