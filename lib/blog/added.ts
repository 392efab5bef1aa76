/** The places of the routes that a blog's options add. */
import type { Problem } from "../errors/problem.ts";
import type { Claims } from "./claims.ts";

export interface AddedPlace {
  /** A file's output path, or a folder's, which ends in a slash. */
  output: string;
  /** The title of its link in the pages, if it asks for one. */
  link?: string;
}

export interface ClaimedPlace extends AddedPlace {
  /** The place that the route asked for. */
  wanted: string;
  isMade: boolean;
}

export function isFolder({ output }: AddedPlace): boolean {
  return output.endsWith("/");
}

/** Gives each the place that the site leaves free. A folder is given whole, or not at all. */
export function claimAdded(
  places: AddedPlace[],
  moved: ReadonlyMap<string, string>,
  { claim, isFree, outputs }: Claims,
  problems: Problem[],
): ClaimedPlace[] {
  return places.flatMap((place) => {
    const { output: wanted, link } = place;
    const output = moved.get(wanted) ?? wanted;
    const path = output.replace(/\/$/, "");
    const isMade = isFree(path) && claim(path, `the route ${output}`);
    if (isMade || (!isFolder(place) && outputs.has(output))) {
      return [{ wanted, output, link, isMade }];
    }
    const message = "the site has files of its own there, so the route is left out";
    problems.push({ kind: "warning", file: output, message });
    return [];
  });
}

/** The files of an added folder are named only once they are made, so any path in one counts. */
export function withFolders(
  outputs: ReadonlySet<string>,
  places: AddedPlace[],
): ReadonlySet<string> {
  const folders = places.filter(isFolder).map(({ output }) => output);
  if (folders.length === 0) return outputs;
  const has = (path: string): boolean =>
    outputs.has(path) || folders.some((folder) => path.startsWith(folder));
  return Object.assign(new Set([...outputs, ...folders]), { has });
}
