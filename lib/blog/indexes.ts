/** The pages for finding a post: the archive by year, and the list of all tags. */
import { INDEX, withEnding } from "./addresses.ts";
import type { Claims } from "./claims.ts";
import type { Settings } from "./settings.ts";
import type { StandIn } from "./stand_ins.ts";

/** One of those pages. Its name is that of its layout. */
export interface IndexPlace {
  name: "archive" | "tagIndex";
  output: string;
  /** False if the site has a file of its own there. */
  isMade: boolean;
}

/** They are the last to claim an address, so each gives way to anything else. */
export function placeIndexes(
  has: Record<IndexPlace["name"], boolean>,
  standIns: StandIn[],
  { claim, isFree, outputs }: Claims,
  settings: Settings,
): IndexPlace[] {
  const usual = { archive: withEnding("archive", settings), tagIndex: `tags/${INDEX}` };
  return (["archive", "tagIndex"] as const).flatMap((name) => {
    const old = standIns.filter(({ role }) => role === name).map(({ output }) => output);
    // The first is the one that pages link to.
    const wanted = old.length
      ? old.sort((a, b) => +(b === usual[name]) - +(a === usual[name]))
      : has[name]
      ? [usual[name]]
      : [];
    return wanted.map((output) => ({
      name,
      output,
      isMade: isFree(output) && claim(output, output),
    }));
  }).filter(({ output }) => outputs.has(output));
}
