/**
 * Reads a site folder, and writes a blog to disk.
 *
 * @module
 */
export { BuildError } from "./build_error.ts";
export { openFolder, readFolder } from "./read_folder.ts";
export type { BuildOptions, BuildResult } from "./write_files.ts";
export { writeSite } from "./write_site.ts";
