import { decodeText } from "../text/decode.ts";
import { below, decodePath, folderOf, foldersAbove, nameOf } from "../text/paths.ts";
import { ownFolders } from "./hiding/mod.ts";
import type { Visibility } from "./hiding/visibility.ts";
import type { Settings } from "./settings.ts";
import type { Asset, Source, Sources } from "./source.ts";

interface Selection {
  markdown: Source[];
  assets: Asset[];
  /** Why each file is left out that its author has hidden. */
  hidden: Map<string, string>;
  /** When the next post falls due or expires. */
  expires: number;
}

/** The page of a bundle, in any language. */
const LEAD = /\/index\.[^/]+$/i;

/** Picks what is public at the time `now`. The files in a hidden post's own folder are hidden too. */
export function selectPublished(sources: Sources, settings: Settings, now: number): Selection {
  const hidden = new Map<string, string>();
  /** A hidden post for each folder that has one. */
  const owners = new Map<string, string>();
  const bundles = new Set<string>();
  let expires = Infinity;
  for (const [file, visibility] of sources.visibility) {
    const changes = [visibility.until, settings.future ? Infinity : visibility.from];
    expires = Math.min(expires, ...changes.filter((time) => time > now));
    const reason = reasonToHide(visibility, settings, now);
    if (!reason) continue;
    hidden.set(file, `${file} ${reason}`);
    for (const folder of [...ownFolders(file, settings), ...visibility.folders]) {
      owners.set(folder, file);
    }
    if (visibility.ownsBundle && LEAD.test(file)) bundles.add(folderOf(file));
  }
  const isShown = ({ file }: Source | Asset): boolean => !hidden.has(file);
  const isPart = (file: string): boolean =>
    sources.parts.has(file) || !sources.visibility.has(file) ||
    (!LEAD.test(file) && foldersAbove(file).some((folder) => bundles.has(folder)));
  const rest = [...sources.markdown, ...sources.assets].filter(isShown).map(({ file }) => file);
  // A folder that holds a public post is in use, and keeps its files.
  for (const file of rest.filter((file) => !isPart(file))) {
    for (const folder of foldersAbove(file)) owners.delete(folder);
  }
  for (const file of rest.filter(isPart)) {
    const owner = foldersAbove(file).map((folder) => owners.get(folder)).findLast(Boolean);
    if (owner) hidden.set(file, `${file} goes with ${owner}, which is not published`);
  }
  const markdown = sources.markdown.filter(isShown);
  for (const file of unusedResources(markdown, sources)) {
    hidden.set(file, `${file} is not named by its post, which has publishResources: false`);
  }
  return { markdown, assets: sources.assets.filter(isShown), hidden, expires };
}

/** The files of each bundle that publishes only what it uses, if none of its pages names them. */
function unusedResources(markdown: Source[], { assets, visibility }: Sources): string[] {
  const leads = markdown.filter(({ file }) =>
    LEAD.test(file) && !visibility.get(file)!.sharesFiles
  );
  return leads.flatMap(({ file }) => {
    const isInBundle = (other: Source | Asset): boolean =>
      Boolean(below(folderOf(file), other.file));
    const text = markdown.filter(isInBundle).map(({ content }) => decodeText(content).text).join();
    const names = decodePath(text);
    return assets.filter(isInBundle).map(({ file }) => file).filter((file) =>
      !names.includes(nameOf(file))
    );
  });
}

function reasonToHide(
  { hidden, draft, from, until }: Visibility,
  settings: Settings,
  now: number,
): string | undefined {
  if (hidden) return hidden;
  if (draft && !settings.drafts) return "is a draft";
  if (from > now && !settings.future) return "is dated in the future";
  if (until <= now) return "has expired";
}
