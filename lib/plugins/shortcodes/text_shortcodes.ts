/** The built-in shortcodes that give text, and so can stand in a link's target or in code. */
import type { Setting } from "../site_plugin.ts";
import type { Props } from "./arguments.ts";
import type { Mark } from "./markers.ts";
import type { Settings } from "./options.ts";
import { asLink, findFile, findPage } from "./references.ts";
import type { Tag } from "./scan.ts";
import { baseOf, lookUp, type SiteValues, type Table } from "./values.ts";

export interface Surroundings {
  /** Missing outside a blog. */
  setting?: Setting;
  settings: Settings;
  values: SiteValues;
  page: Table;
}

type Result = Pick<Mark, "text" | "problem" | "harmlessIn">;

/** What a shortcode gives. It is empty for any but these. */
export function textOf({ syntax, name, body }: Tag, props: Props, around: Surroundings): Result {
  const { setting } = around;
  if (syntax === "hugo" && name === "param") return param(props[0] ?? "", around);
  if (!body.trim()) {
    // Many Hugo sites define `baseurl` for their links, since a post has no other way to it.
    const own = /^base_?url$/i.test(name) ? baseOf(setting?.site) : undefined;
    const value = lookUp(around.settings.site, name) ?? own;
    return typeof value === "string" ? { text: value } : {};
  }
  // Sites that have left Hugo define it in their new tool.
  const isRef = /^(?:rel)?ref$/.test(name) &&
    (syntax === "hugo" || Boolean(setting && findPage(props[0]?.split("#")[0] ?? "", setting)));
  // An Eleventy site may have a `link` of its own, whose arguments are quoted or several.
  const isLink = syntax === "liquid" && /^(?:link|post_url)$/.test(name) &&
    /^(?!https?:)(?:[^"',]+|"[^":]+"|'[^':]+')$/.test(body);
  const written = isRef ? props.path ?? props[0] : isLink ? body.replace(/["']/g, "") : undefined;
  if (written === undefined) return {};
  const [, path, hash] = /^([^#]*)(.*)$/s.exec(written.trim())!;
  if (!path) return { text: hash };
  const url = setting &&
    (name === "link" ? findFile(path, setting) : findPage(path, setting, props.lang));
  if (url) return { text: url + hash };
  const text = asLink(path, baseOf(setting?.site), name === "link") + hash;
  const problem = setting && `broken link "${written}": the site has no such page`;
  return { text, problem, harmlessIn: "url" };
}

function param(name: string, { page, values }: Surroundings): Result {
  const value = lookUp(page.params, name) ?? lookUp(page, name) ?? lookUp(values.params(), name);
  if (value === undefined || value === null) throw new Error(`${name} has no value`);
  return { text: String(value) };
}
