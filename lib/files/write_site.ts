import type { Blog } from "../blog/types.ts";
import { checkSchema, type Schema } from "../options/schema.ts";
import type { BuildOptions, BuildResult } from "./write_files.ts";

/**
 * Writes a blog as a static site, by asking `blog.fetch` for each of `blog.paths()` and
 * `blog.folderPaths()`. If anything fails, the folder stays as it was. Files of an earlier build
 * that are no longer made are removed, and no others. The folder may not be, or contain, the folder
 * that the site was read from.
 *
 * ```ts ignore
 * await writeSite(blog, "dist");
 * ```
 */
export async function writeSite(
  blog: Blog,
  folder: string | URL,
  options: BuildOptions = {},
): Promise<BuildResult> {
  checkSchema(options, { strict: true, onProgress: true } satisfies Schema<BuildOptions>);
  // A server imports this entry too, and should not wait for what only a build needs.
  const [{ fetchFiles }, { writeFiles }] = await Promise.all([
    import("./responses.ts"),
    import("./write_files.ts"),
  ]);
  return await writeFiles(blog, fetchFiles(blog), folder, options);
}
