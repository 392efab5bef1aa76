/** What `build`, `serve` and a deployed server share: a site folder, with its settings from every source. */
import { realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { resolveSettings, type Settings } from "../lib/blog/settings.ts";
import type { SiteFile } from "../lib/blog/types.ts";
import { contentIgnoreLists, settingsAbove } from "../lib/files/foreign_settings.ts";
import { openFolder } from "../lib/files/mod.ts";
import { mergeOptions, overlay } from "../lib/options/options.ts";
import type { Photos } from "../lib/options/photos.ts";
import { highlight } from "../lib/plugins/highlight/mod.ts";
import { needingPeer } from "../lib/plugins/peer.ts";
import { placeRoutes } from "../routes/added/options.ts";
import type { BlogOptions } from "../routes/options.ts";
import { keptPhotos } from "./cache/photos.ts";
import { settingsKey } from "./cache/settings_key.ts";
import { blogOptionsIn, type Config, loadConfig } from "./config.ts";
import { NEON_FILE, neonFiles, readNeonConfig } from "./neon.ts";
import { chooseParser } from "./parser.ts";
import { pluginsFor } from "./plugins.ts";
import type { SiteCall } from "./site_call.ts";
import { messageOf } from "./terminal.ts";

export interface SiteFolder {
  /** Its real path. */
  folder: string;
  options: Omit<BlogOptions, "files">;
  settings: Settings;
  /** Whether anything says which host the site is published on. */
  hasUrl: boolean;
  /** The output folder, unless the call names another. */
  out: string;
  /** The settings as a key for the cache. There is none if the site's own code can shape a page. */
  cacheKey?: string;
  /** As in `options`, but with no cache. */
  photos?: Photos;
  readFiles(): Promise<SiteFile[]>;
}

const STAND_IN_URL = "http://localhost:8000/";

/** Flags win over the config file, and that over `neon.yaml`. If none names a host, `standIn` does. */
export async function openSite(
  { path, overrides, parser }: SiteCall,
  standIn = STAND_IN_URL,
): Promise<SiteFolder> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${path}: no such folder; "typecase init" makes a new site`);
  if (!stats.isDirectory()) throw new Error(`${path}: a site is a folder, but this is a file`);
  const folder = realpathSync(path);
  const neon = readNeonConfig(folder);
  const own = await loadConfig(folder);
  const config = [own?.config, overrides].reduce<Config>(merge, neon ?? {});
  const { url = "/", highlight: colours = true } = config;
  const rest = blogOptionsIn(config);

  const hasUrl = !/^\/(?!\/)/.test(url);
  // The highlighter comes last, so that it leaves alone the code that a plugin has taken over.
  const plugins = [
    ...rest.markdown?.plugins ?? [],
    ...await pluginsFor(config),
    ...colours ? [colours === true ? highlight() : colours] : [],
  ];
  const markdown = {
    ...rest.markdown,
    plugins,
    parser: await chooseParser(parser, rest.markdown?.parser),
  };
  const out = resolve(folder, config.out ?? "dist");
  const photos = await photosFor(config);
  const options = {
    ...rest,
    url: hasUrl ? url : new URL(url, standIn).href,
    markdown,
    routes: [
      ...rest.routes ?? [],
      ...config.search ? (await import("../routes/search/mod.ts")).search() : [],
    ],
    photos: photos && keptPhotos(photos, folder, out),
    addresses: await withTransliteration(rest),
  };
  let settings: Settings;
  try {
    settings = resolveSettings(options);
    placeRoutes(options.routes, settings);
  } catch (error) {
    const files = [own?.file, neon && NEON_FILE].filter(Boolean).join(" or ");
    throw new Error(`${files}: ${messageOf(error)}`, { cause: error });
  }
  async function readFiles(): Promise<SiteFile[]> {
    const files = await openFolder(folder);
    return neon
      ? neonFiles(files, settings.postsFolder)
      : [...files, ...settingsAbove(folder), ...contentIgnoreLists(folder, settings.folders)];
  }
  const cacheKey = settingsKey(
    [neon, own?.config, overrides, parser],
    own && join(folder, own.file),
  );
  return { folder, options, settings, hasUrl, out, cacheKey, photos, readFiles };
}

async function photosFor({ photos }: Config): Promise<Photos | undefined> {
  if (!photos) return;
  return (await import("../lib/plugins/photos/mod.ts")).photos(photos === true ? {} : photos);
}

/** Only a site with `permalink` may need the package, which reads each table on first use. */
async function withTransliteration({ permalink, addresses }: Config): Promise<Config["addresses"]> {
  if (!permalink || addresses?.transliterate) return addresses;
  const transliterate = await needingPeer(
    "unidecode",
    "^1.1.0",
    "spelling an address in ASCII",
    import("unidecode"),
  )
    .then(({ default: unidecode }) => (text: string) => unidecode(text).replaceAll("[?]", ""))
    // Any other spelling would move the page, but most sites never ask for one.
    .catch((error) => (text: string) => {
      if (/[^\0-\x7f]/.test(text)) throw error;
      return text;
    });
  return { ...addresses, transliterate };
}

function merge(far: Config, near: Config = {}): Config {
  return {
    ...overlay(far, near),
    feed: overlay(far.feed ?? {}, near.feed),
    markdown: mergeOptions(far.markdown ?? {}, near.markdown ?? {}),
  };
}
