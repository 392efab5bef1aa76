/** A bundle is a folder with an `index.md`. Its other files belong to that page. */
import { decodeText } from "../../text/decode.ts";
import { below, decodePath, folderOf, foldersAbove, joinPaths, nameOf } from "../../text/paths.ts";
import { INDEX, isFolderPage, plainPlace } from "../addresses.ts";
import { belowPosts, inStatic } from "../folders.ts";
import type { Settings } from "../settings.ts";
import type { Source, Sources } from "../source.ts";

/** Finds the page of a file's bundle. Of its translations, that with the shortest address counts. */
function leadFinder(markdown: Source[], settings: Settings): (file: string) => Source | undefined {
  const leads = markdown.filter(({ file }) =>
    /\/index\.md$/i.test(plainPlace(file, settings).path) &&
    belowPosts(file, settings.folders) !== nameOf(file)
  ).sort((a, b) => b.output.length - a.output.length);
  const byFolder = new Map(leads.map((lead) => [folderOf(lead.file), lead]));
  return (file) => foldersAbove(file).map((folder) => byFolder.get(folder)).findLast(Boolean);
}

/** A page's bundle may hold any file, but only one that the page names is meant for readers. */
export function addAttachments(
  sources: Sources,
  settings: Settings,
  add: (file: string) => void,
): void {
  const leadOf = leadFinder(sources.markdown, settings);
  sources.unpublished = sources.unpublished.filter((file) => {
    const lead = leadOf(file);
    if (!lead) return true;
    sources.attaching.add(lead.file);
    const isNamed = decodePath(decodeText(lead.content).text).includes(
      below(folderOf(lead.file), file)!,
    );
    if (isNamed) add(file);
    return !isNamed;
  });
}

/** In Hugo, the other Markdown in a bundle is there to be included, and is no page. */
export function hideParts({ markdown, visibility }: Sources, settings: Settings): void {
  const leadOf = leadFinder(markdown, settings);
  for (const { file, metadata } of markdown) {
    const own = visibility.get(file)!;
    if (!own.ownsBundle || metadata.date || isFolderPage(plainPlace(file, settings).path)) continue;
    const lead = leadOf(file);
    if (lead) Object.assign(own, { hidden: `is a part of ${lead.file}`, folders: [] });
  }
}

export function moveBundles({ markdown, assets }: Sources, settings: Settings): void {
  const leadOf = leadFinder(markdown, settings);
  for (const asset of assets) {
    const lead = leadOf(asset.file);
    if (!lead || inStatic(asset.file, settings.folders)) continue;
    const { file, output } = lead;
    const home = nameOf(output) === INDEX ? folderOf(output) : output.replace(/\.\w+$/, "");
    // A page with no ending has the name that the folder would need.
    if (home !== output) asset.output = joinPaths(home, below(folderOf(file), asset.file)!);
  }
}
