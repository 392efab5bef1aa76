/**
 * Themes make an archive, a list of tags or a search out of an empty page that names a layout.
 * On a site that has moved in, ours is served at that page's address.
 */
import type { Problem } from "../errors/problem.ts";
import type { AddedPlace } from "./added.ts";
import { INDEX, withEnding } from "./addresses.ts";
import type { Settings } from "./settings.ts";
import type { Source } from "./source.ts";

const ROLES = {
  archive: /^(?:(?:year-)?archives?|posts|blog|home)$/,
  tagIndex: /^(?:tags|categories)$/,
  search: /^search$/,
};

export interface StandIn {
  role: keyof typeof ROLES | "index";
  file: string;
  output: string;
}

/** The pages that stand for one of ours. Any other that only its layout filled is reported. */
export function findStandIns(
  markdown: Source[],
  places: AddedPlace[],
  settings: Settings,
  problems: Problem[],
): StandIn[] {
  const hasSearch = places.some(({ output }) => output === searchOutput(settings));
  return markdown.filter(({ isEmpty }) => isEmpty).flatMap(({ file, output, metadata }) => {
    const { layout, template, type } = metadata.fields;
    const [role] = output === INDEX ? ["index" as const] : [layout, template, type, output]
      .flatMap(roleOf);
    if (role && (role !== "search" || hasSearch)) return { role, file, output };
    if (role || layout || template) {
      const message = "has no text, and the layout that filled it is not run; " +
        (role ? "set search: true, or exclude it" : "write its text, or exclude it");
      problems.push({ kind: "warning", file, message });
    }
    return [];
  });
}

export function searchOutput(settings: Settings): string {
  return withEnding("search", settings);
}

/** By the name of a layout, or by the last name in an address. */
function roleOf(path: unknown): (keyof typeof ROLES)[] {
  const name = String(path).toLowerCase().replace(/(?:\/index)?\.\w+$/, "").replace(/.*\//, "");
  return (Object.keys(ROLES) as (keyof typeof ROLES)[]).filter((role) => ROLES[role].test(name));
}
