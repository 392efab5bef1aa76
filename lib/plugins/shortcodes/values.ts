/** The values that tags can name: `site`, `site.data`, `page`, and Hugo's parameters. */
import { CORE_SCHEMA, load, mergeTag } from "js-yaml";
import { parse as parseToml } from "smol-toml";
import { reasonOf } from "../../errors/problem.ts";
import { memoized } from "../../memory/memoized.ts";
import { readCode } from "../../text/literals.ts";
import { below, nameOf } from "../../text/paths.ts";
import type { PageView, Setting, SiteView } from "../site_plugin.ts";
import type { Settings } from "./options.ts";
import { filesWhere } from "./site_files.ts";

export type Table = Record<string, unknown>;

const DATA_ENDING = /\.(?:ya?ml|json|toml|[cm]?[jt]s)$/;
const JEKYLL_CONFIG = /^_config\.(?:ya?ml|toml)$/;
const HUGO_CONFIG =
  /^(?:(?:config\/_default\/)?(?:hugo|config)|config\/_default\/(params))\.(?:toml|ya?ml|json)$/;

/** The files that values are read from. */
export function valueFiles(site: SiteView, { data }: Settings): string[] {
  return filesWhere(site, `values in ${data}`, (file) =>
    DATA_ENDING.test(file) &&
    (below(data, file) !== undefined || JEKYLL_CONFIG.test(file) || HUGO_CONFIG.test(file)));
}

/** The path that the site is served below, with no slash at its end. */
export function baseOf(site?: SiteView): string {
  return site?.url.pathname.slice(0, -1) ?? "";
}

export interface SiteValues {
  site: Table;
  /** Eleventy's and Lume's names: each data file, and `collections`. */
  globals: Table;
  /** Hugo's, which are read when they are asked for. */
  params(): Table;
}

export function siteValues(view: SiteView | undefined, settings: Settings): SiteValues {
  if (!view) return { site: settings.site, globals: {}, params: () => settings.site };
  const files = valueFiles(view, settings);
  const data = dataIn(files, view, settings.data);
  const posts = view.posts.map((post) => pageValues(post, view));
  const tags = groupBy(posts, "tags");
  const { title, description, author, language: lang } = view;
  const own = ownValues(files, view, data);
  const pages = [...view.pages.values()].filter(({ isUnlisted }) => !isUnlisted).map((page) =>
    pageValues(page, view)
  );
  const collections = groupBy(pages, "collection");
  const base = baseOf(view);
  // Some sites have their path in `url`, and no `baseurl`.
  const hasPathInUrl = !own.baseurl && String(own.url).replace(/\/$/, "").endsWith(base);
  const github = { url: view.url.origin + base, baseurl: base };
  const site = Object.assign({ title, description, author, lang, github }, own, collections, {
    url: view.url.origin + (hasPathInUrl ? base : ""),
    baseurl: hasPathInUrl ? "" : base,
    data,
    posts,
    pages: pages.filter(({ collection }) => !collection),
    tags,
    categories: groupBy(posts, "categories"),
  }, settings.site);
  const oldestFirst = Object.entries({ posts, ...tags, all: posts })
    .map(([name, list]) => [name, list.toReversed()]);
  const globals = Object.defineProperties(
    { collections: Object.fromEntries(oldestFirst) },
    Object.getOwnPropertyDescriptors(data),
  );
  const params = memoized(() =>
    Object.assign(
      {},
      ...files.filter((file) => HUGO_CONFIG.test(file)).map((file) => {
        const table = readData(file, view);
        return HUGO_CONFIG.exec(file)![1] ? table : lookUp(table, "params");
      }),
      settings.site,
    )
  );
  return { site, globals, params };
}

/** Jekyll's config, or the data file `site`. If it cannot be read, its values are unknown. */
function ownValues(files: string[], view: SiteView, data: Table): Table {
  const config = files.find((file) => JEKYLL_CONFIG.test(file));
  try {
    return Object(config ? readData(config, view) : data.site);
  } catch {
    return {};
  }
}

/** A page's fields, with those that Jekyll and Eleventy add. */
function pageValues({ file, url, title, metadata }: PageView, view: SiteView): Table {
  const { fields, date, tags, summary } = metadata;
  const categories = fields.categories ?? fields.category ?? [];
  const stem = nameOf(file.replace(/(?:\/index)?\.\w+$/, "")).replace(/^\d{4}-\d\d-\d\d-/, "");
  return {
    excerpt: summary,
    slug: stem,
    id: url.slice(baseOf(view).length).replace(/(?:\.html|\/)$/, ""),
    ...fields,
    title,
    date,
    tags,
    categories: typeof categories === "string" ? categories.split(/\s+/) : categories,
    url: url.slice(baseOf(view).length),
    path: file,
    collection: /(?:^|\/)_(\w+)\//.exec(file)?.[1],
    name: nameOf(file),
    fileSlug: stem,
    data: { ...fields, title },
  };
}

export function pageAt(setting?: Setting): Table {
  const page = setting?.site.pages.get(setting.file);
  return page ? pageValues(page, setting!.site) : {};
}

/** The value at a path such as `a.b`, in any letter case, as in Hugo. */
export function lookUp(table: unknown, path: string): unknown {
  return path.toLowerCase().split(".").reduce(
    (value, key) => Object.entries(value ?? {}).find(([name]) => name.toLowerCase() === key)?.[1],
    table,
  );
}

/** A table with an entry for each file and folder. A file is read when its entry is. */
function dataIn(files: string[], view: SiteView, folder: string): Table {
  const root: Table = Object.create(null);
  const folders = new Map([["", root]]);
  for (const file of files) {
    const names = below(folder, file)?.replace(DATA_ENDING, "").split("/");
    if (!names) continue;
    const define = (table: Table, name: string, get: () => unknown): unknown =>
      Object.defineProperty(table, name, { get, enumerable: true, configurable: true });
    let [table, path] = [root, ""];
    for (const name of names.slice(0, -1)) {
      const inner: Table = folders.get(path += `/${name}`) ?? Object.create(null);
      define(table, name, () => inner);
      folders.set(path, table = inner);
    }
    define(table, names.at(-1)!, memoized(() => readData(file, view)));
  }
  return root;
}

function readData(file: string, view: SiteView): unknown {
  try {
    const text = view.read(file)!;
    if (/\.[cm]?[jt]s$/.test(file)) return readCode(text).exported();
    if (file.endsWith(".toml")) return parseToml(text);
    return text.trim() ? load(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true }) : null;
  } catch (error) {
    throw new Error(`${file} cannot be read: ${reasonOf(error).split("\n")[0]}`);
  }
}

function groupBy(posts: Table[], field: string): Record<string, Table[]> {
  const groups: Record<string, Table[]> = Object.create(null);
  for (const post of posts) {
    for (const name of [post[field] ?? []].flat()) (groups[String(name)] ??= []).push(post);
  }
  return groups;
}
