/** The list of the files that a build wrote, which alone a later build may remove. */
import { isInside } from "../text/paths.ts";
import { node, placeIn } from "./system.ts";

export const MANIFEST = ".typecase-files.json";

/** A missing or damaged list names nothing, so nothing is removed on its word. */
export function readManifest(out: string): string[] {
  const { lstatSync, readFileSync } = node("fs");
  try {
    const file = placeIn(out, MANIFEST);
    const paths: unknown[] = lstatSync(file).isFile() ? JSON.parse(readFileSync(file, "utf8")) : [];
    return paths.filter((path): path is string =>
      typeof path === "string" && isInside(path) && path !== MANIFEST
    );
  } catch {
    return [];
  }
}

export function writeManifest(out: string, scratch: string, paths: Iterable<string>): void {
  const { renameSync, writeFileSync } = node("fs");
  writeFileSync(placeIn(scratch, MANIFEST), `${JSON.stringify([...paths].sort(), null, 1)}\n`);
  renameSync(placeIn(scratch, MANIFEST), placeIn(out, MANIFEST));
}
