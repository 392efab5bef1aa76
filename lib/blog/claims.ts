import type { Problem } from "../errors/problem.ts";
import { foldersAbove } from "../text/paths.ts";

/** The register of output paths, each of which can go to one owner. */
export interface Claims {
  /** Whether `owner` gets the path. If another has it, that is a problem that names both. */
  claim(output: string, owner: string): boolean;
  /** Whether a claim would succeed. */
  isFree(output: string): boolean;
  outputs: ReadonlySet<string>;
}

/** With `"warning"`, the second to claim a path is left out, and the site is still built. */
export function createOutputClaims(
  problems: Problem[],
  kind: "error" | "warning" = "error",
): Claims {
  const outputs = new Set<string>();
  // By lower-case path, since `A.html` and `a.html` are one file on Windows and macOS.
  const files = new Map<string, string>();
  const folders = new Map<string, string>();
  const ownerOf = (key: string): string | undefined =>
    files.get(key) ?? folders.get(key) ??
      foldersAbove(key).map((folder) => files.get(folder)).findLast(Boolean);
  return {
    outputs,
    isFree: (output) => ownerOf(output.toLowerCase()) === undefined,
    claim(output, owner): boolean {
      const key = output.toLowerCase();
      const rival = ownerOf(key);
      if (rival !== undefined) {
        const message = `its address ${output} clashes with that of ${rival}` +
          (kind === "error" ? "; rename one, or give it a slug" : ", so it is not served there");
        problems.push({ kind, file: owner, message });
        return false;
      }
      outputs.add(output);
      files.set(key, owner);
      for (const folder of foldersAbove(key)) folders.set(folder, owner);
      return true;
    },
  };
}
