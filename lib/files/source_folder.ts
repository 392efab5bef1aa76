/** Keeps a first build from writing into its own sources. */
import { accessSync, constants, existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { MARKDOWN_ENDING } from "../blog/addresses.ts";
import type { SiteFile } from "../blog/types.ts";
import { nameOf } from "../text/paths.ts";
import { entriesBelow, holds } from "./disk.ts";
import { MANIFEST } from "./manifest.ts";

/**
 * Throws if `out` holds the site's Markdown. A blog does not know where its files were read, so the
 * site's folder is known by its content: it has each Markdown file, at its path and with its bytes.
 */
export function refuseSourceFolder(out: string, files: SiteFile[]): void {
  // A folder with a manifest has passed this test, and copies may have been put there since.
  if (!existsSync(out) || existsSync(join(out, MANIFEST))) return;
  const sources = files.filter((file) => MARKDOWN_ENDING.test(file.path) && isReadable(file));
  const names = new Set(sources.map(({ path }) => nameOf(path)));
  const isSite = (folder: string): boolean =>
    sources.every(({ path, content }) => {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      return holds(join(folder, path), bytes);
    });

  const real = realpathSync(out);
  const skip = (path: string): boolean =>
    /^(?:\.|node_modules$)/.test(nameOf(path)) || !canRead(join(real, path));
  for (const { path, kind } of entriesBelow(real, skip)) {
    if (kind !== "file" || !names.has(nameOf(path))) continue;
    const whole = join(real, path).replaceAll(sep, "/");
    const roots = sources.filter((source) => whole.endsWith(`/${source.path}`))
      .map((source) => whole.slice(0, -source.path.length));
    if (roots.some(isSite)) {
      throw new Error(
        `the output folder ${out} holds ${path}, a source of the site; choose another`,
      );
    }
  }
}

/** The blog reports a file that is not, unless it has no need of it. */
function isReadable(file: SiteFile): boolean {
  try {
    return file.content !== undefined;
  } catch {
    return false;
  }
}

/** A mount point has a `lost+found` that only root can read. */
function canRead(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
