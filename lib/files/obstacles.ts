import { join } from "node:path";
import type { Problem } from "../errors/problem.ts";
import { foldersAbove } from "../text/paths.ts";
import { entriesBelow, surveyOf } from "./disk.ts";

/**
 * What stands in the way of writing `changed` to the output folder. The `stale` files of the last
 * build do not, since they are removed.
 */
export function obstaclesIn(out: string, changed: string[], stale: ReadonlySet<string>): Problem[] {
  const kindOf = surveyOf(out);
  const found: Problem[] = [];
  const refuse = (file: string, what: string): void => {
    const message = `the output folder has ${what}; remove it, or write to another folder`;
    found.push({ kind: "error", file, message });
  };
  for (const folder of new Set(changed.flatMap(foldersAbove))) {
    if (kindOf(folder) === "other") refuse(folder, "a link where the site needs a folder");
    if (kindOf(folder) === "file" && !stale.has(folder)) {
      refuse(folder, "a file where the site needs a folder");
    }
  }
  for (const file of changed.filter((path) => kindOf(path) === "folder")) {
    const isOurs = [...entriesBelow(join(out, file))]
      .every(({ path, kind }) => kind === "folder" || stale.has(`${file}/${path}`));
    if (!isOurs) refuse(file, "a folder where the site needs a file");
  }
  return found;
}
