/** The pages for finding a post: the archive by year, and the list of all tags. */
import { INDEX, withEnding } from "./addresses.ts";
import type { Claims } from "./claims.ts";
import type { Settings } from "./settings.ts";

/** One of those pages. Its name is that of its layout. */
export interface IndexPlace {
  name: "archive" | "tagIndex";
  output: string;
  /** False if the site has a file of its own there. */
  isMade: boolean;
}

/** They are the last to claim an address, so each gives way to anything else. */
export function placeIndexes(
  has: { posts: boolean; tags: boolean },
  { claim, isFree, outputs }: Claims,
  settings: Settings,
): IndexPlace[] {
  const wanted: Omit<IndexPlace, "isMade">[] = [
    ...has.posts ? [{ name: "archive" as const, output: withEnding("archive", settings) }] : [],
    ...has.tags ? [{ name: "tagIndex" as const, output: `tags/${INDEX}` }] : [],
  ];
  return wanted
    .map((page) => ({ ...page, isMade: isFree(page.output) && claim(page.output, page.output) }))
    .filter(({ output }) => outputs.has(output));
}
