/** Turns a link, written from a file's own place, into an address that works on any page. */
import type { Options } from "../options/options.ts";
import { below, decodePath, encodePath, folderOf, joinPaths, resolvePath } from "../text/paths.ts";
import { asBrowsersRead, hasSchemeOrHost } from "../text/urls.ts";
import { affixFragment } from "../transforms/affixes.ts";
import { assetOutput, hrefOf, INDEX, MARKDOWN_ENDING, pageOutput } from "./addresses.ts";
import { inContent } from "./folders.ts";
import type { Settings } from "./settings.ts";

/** What there is to link to. */
export interface Targets {
  /** The output path of each published file. */
  outputOfFile: ReadonlyMap<string, string>;
  /** Every output path, the made pages' too. */
  outputs: ReadonlySet<string>;
  /** The output paths of the posts and pages. */
  pages: ReadonlySet<string>;
  /** Why a file that exists is not published. */
  withheld: ReadonlyMap<string, string>;
}

interface ResolvedLink {
  url: string;
  /** The output path that it leads to, if that is in the site. */
  output?: string;
  /** The anchor, decoded. */
  fragment?: string;
  /** Why it leads nowhere. */
  broken?: string;
}

/** The file that a link is written in. */
interface Origin {
  file: string;
  output: string;
}

export function resolveLink(
  written: string,
  from: Origin,
  targets: Targets,
  settings: Settings,
): ResolvedLink {
  const link = asBrowsersRead(written).trimEnd();
  if (link.startsWith(settings.url.href)) {
    // A whole URL of the site's own is left as it is, but is checked like any other link.
    const checked = resolveLink(link.slice(settings.url.origin.length), from, targets, settings);
    return { ...checked, url: written };
  }
  if (hasSchemeOrHost(link)) return { url: written };
  const [, encoded, query = "", hash = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(link)!;
  const to = (output: string): ResolvedLink => {
    const anchor = targets.pages.has(output) ? withAffixes(hash, settings.markdown) : hash;
    const fragment = decodePath(anchor.slice(1)) || undefined;
    return { url: hrefOf(output, settings) + query + anchor, output, fragment };
  };
  // `#id` stays as written: `idPrefix` and `idSuffix` are added to it later, with the ids.
  if (encoded === "") return { ...to(from.output), ...hash && !query && { url: hash } };

  const path = fromContent(decodePath(encoded).replaceAll("\\", "/"), from, settings);
  const served = settings.permalinks && findServed(path, from, targets, settings);
  if (served) return to(served);
  const find = path.startsWith("/")
    ? (spelling: string) => findFromRoot(spelling, targets, settings)
    : finderNear(from, targets, settings);
  const found = find(path) ?? otherSpellings(path, settings).map(find).find(Boolean) ??
    (settings.permalinks && findByTheme(path, targets, settings));
  if (found !== undefined) return to(found);

  const file = resolvePath(path.startsWith("/") ? "" : folderOf(from.file), path);
  const withheld = [file, ...otherSpellings(file, settings)]
    .map((spelling) => targets.withheld.get(spelling)).find(Boolean);
  const broken = withheld ?? `the site has no ${file || INDEX}`;
  if (path.startsWith("/")) {
    // Beside the site's prefix, another application may answer.
    const ours = path.startsWith(decodePath(settings.url.pathname)) || withheld ||
      MARKDOWN_ENDING.test(path);
    return { url: link, broken: ours ? broken : undefined };
  }
  if (settings.permalinks && !MARKDOWN_ENDING.test(file)) {
    const page = settings.url.origin + hrefOf(from.output, settings);
    const { pathname } = new URL(encodePath(path), page);
    const why = withheld ?? `the site has nothing at ${decodePath(pathname)}`;
    return { url: pathname + query + hash, broken: why };
  }
  if (file.split("/")[0] === "..") {
    const url = new URL(encodePath(file), settings.url).pathname + query + hash;
    return { url, broken: "it leads out of the site folder" };
  }
  const wouldBe = MARKDOWN_ENDING.test(file)
    ? pageOutput(file, undefined, settings)
    : assetOutput(file, settings);
  return { url: to(wouldBe).url, broken };
}

/** A link as a whole URL, if it is one for the web. */
export function webUrl(link: string, base: URL): string | undefined {
  const url = URL.canParse(link, base) ? new URL(link, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

/** Zola's `@/` starts at the content folder. */
function fromContent(path: string, from: Origin, { folders }: Settings): string {
  if (!path.startsWith("@/")) return path;
  const folder = folders.content.find((mount) => below(mount.from, from.file))?.from;
  return folder ? `/${folder}${path.slice(1)}` : path;
}

/** A site that has moved in wrote its links for browsers, against the page's address. */
function findServed(
  path: string,
  from: Origin,
  targets: Targets,
  settings: Settings,
): string | undefined {
  const prefix = decodePath(settings.url.pathname);
  const inSite = path.startsWith("/")
    ? resolvePath("", `${path}/`.startsWith(prefix) ? path.slice(prefix.length) : path)
    // A browser stops at the host's root, however far up a link leads.
    : below(
      prefix.slice(1, -1),
      resolvePath(prefix.slice(1) + folderOf(from.output), path).replace(/^(?:\.\.\/)+/, ""),
    );
  if (inSite === undefined) return;
  return findOutput(inSite, targets) ?? findOutput(`${inSite}.html`, targets);
}

/** What a link led to only thanks to the theme of a site that has moved in. */
function findByTheme(path: string, targets: Targets, settings: Settings): string | undefined {
  const section = /^\/(.*)\/_index\.[^/]+$/.exec(path)?.[1];
  const place = section && inContent(section, settings.folders);
  if (place) return findOutput(joinPaths(place.prefix, place.path), targets);
  // A file's path often starts at the site's root, by `<base>`, a render hook or a plugin.
  return /^[^/].*\.\w+$/.test(path) ? findFromRoot(`/${path}`, targets, settings) : undefined;
}

/** What `b`, `b/` or `b.html` may stand for, as on GitHub Pages and in wikis. */
function otherSpellings(path: string, { extension }: Settings): string[] {
  const stem = path.replace(/(?:\/|\.html)$/, "");
  if (/(?:^|\/)\.{0,2}$/.test(stem)) return [];
  return [".md", ".markdown", "/index.md", "/_index.md", extension].map((ending) => stem + ending);
}

/** Each post's ids have the site's `idPrefix` and `idSuffix`, which a link to one must have too. */
function withAffixes(hash: string, options: Options): string {
  return /^#?(?:top)?$/i.test(hash) ? hash : affixFragment(hash, options);
}

function findFromRoot(path: string, targets: Targets, settings: Settings): string | undefined {
  const prefix = decodePath(settings.url.pathname);
  const inSite = resolvePath("", path);
  return findFile(inSite, targets) ?? findOutput(inSite, targets) ??
    (`${path}/`.startsWith(prefix)
      ? findOutput(resolvePath("", path.slice(prefix.length)), targets)
      : undefined) ??
    settings.folders.content.map(({ from }) => findFile(joinPaths(from, inSite), targets))
      .find(Boolean);
}

/** A link may name a source file, or what is served beside this one, such as `bar.html`. */
function finderNear(
  { file, output }: Origin,
  targets: Targets,
  settings: Settings,
): (path: string) => string | undefined {
  // Most often the three are one.
  const folders = new Set([assetOutput(file, settings), file, output].map(folderOf));
  return (path) => {
    let found = findFile(resolvePath(folderOf(file), path), targets);
    for (const folder of folders) found ??= findOutput(resolvePath(folder, path), targets);
    return found;
  };
}

function findFile(file: string, { outputOfFile }: Targets): string | undefined {
  return outputOfFile.get(file) ?? outputOfFile.get(joinPaths(file, "index.md"));
}

function findOutput(path: string, { outputs }: Targets): string | undefined {
  return [path, joinPaths(path, INDEX)].find((output) => outputs.has(output));
}
