/**
 * Reads a site folder, and writes a blog to disk.
 *
 * @module
 */
export { openFolder, readFolder } from "./read_folder.ts";
export { BuildError, type BuildOptions, type BuildResult, writeSite } from "./write_site.ts";
