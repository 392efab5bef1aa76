/** Takes a blog's files to a folder, if the blog has no errors. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Blog, CreatedBlog } from "../blog/types.ts";
import type { Problem } from "../errors/problem.ts";
import { decodePath } from "../text/paths.ts";
import { BuildError } from "./build_error.ts";
import { refuseSourceFolder } from "./source_folder.ts";
import { stage } from "./staging.ts";
import { toPath } from "./system.ts";
import type { Pieces } from "./write_changed.ts";

/** The options of {@linkcode writeSite}. */
export interface BuildOptions {
  /** Fails on any problem, such as a broken link, not only on errors. */
  strict?: boolean;
  /** Called after each file is made. */
  onProgress?: (done: number, total: number) => void;
}

/** What {@linkcode writeSite} did. */
export interface BuildResult {
  /** The number of files in the site. */
  files: number;
  /** What is wrong, but did not stop the build. */
  problems: Problem[];
}

/** A file's bytes, whole or yet to be read. There are none if the folder has the file already. */
type Made = Uint8Array | Pieces | undefined;

/** Makes the file at one of a blog's `paths()`. */
export type FileMaker = (path: string) => Promise<Made>;

/** Making so many files and then writing them is quicker than switching between the two for each. */
const AT_ONCE = 16;

/** `writeSite`, with the files that `make` gives. */
export async function writeFiles(
  blog: Blog,
  make: FileMaker,
  folder: string | URL,
  { strict = false, onProgress }: BuildOptions,
): Promise<BuildResult> {
  const created: Partial<CreatedBlog> = blog;
  const out = resolve(toPath(folder));
  if (statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`the output folder ${out} is a file; choose another`);
  }
  refuseSourceFolder(out, blog.files ?? []);
  const staging = stage(out);
  try {
    const paths = [...blog.paths(), ...await created.folderPaths?.() ?? []];
    let done = 0;
    for await (const [output, made] of inOrder(paths, make)) {
      if (made) await staging.add(output, made instanceof Uint8Array ? [made] : made);
      else staging.keep(output);
      onProgress?.(++done, paths.length);
    }
    await created.prepare?.();
    // A page that could not be made is among these.
    const problems = [...blog.check(), ...staging.check()];
    const fatal = problems.filter(({ kind }) => strict || kind === "error");
    if (fatal.length) throw new BuildError(fatal, problems);
    await staging.commit();
    return { files: paths.length, problems };
  } finally {
    staging.cleanUp();
  }
}

/** Each file by its output path. One that is yet to be read is given before the next is made. */
async function* inOrder(paths: string[], make: FileMaker): AsyncGenerator<[string, Made]> {
  const waiting: [string, Made][] = [];
  for (const [index, path] of paths.entries()) {
    const made = await make(path);
    waiting.push([decodePath(path), made]);
    const isDue = (index + 1) % AT_ONCE === 0;
    if (isDue || (made && !(made instanceof Uint8Array))) yield* waiting.splice(0);
    // Deno frees the bodies of past responses only between two tasks.
    if (isDue) await setImmediate();
  }
  yield* waiting;
}
