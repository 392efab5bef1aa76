import type { Blog, CreatedBlog } from "../blog/types.ts";
import { formatProblem, type Problem } from "../errors/problem.ts";
import { checkSchema, type Schema } from "../options/schema.ts";
import { decodePath } from "../text/paths.ts";
import { node, toPath } from "./system.ts";

const UNTAGGED = { headers: { prefer: "no-etag" } };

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

/** A build that wrote nothing, because of its problems. */
export class BuildError extends Error {
  /** Always `"BuildError"`. */
  override name = "BuildError";
  /** All problems of the site, whether they stopped the build or not. */
  readonly problems: Problem[];

  /** `fatal` are those of the `problems` that stopped the build. */
  constructor(fatal: Problem[], problems: Problem[]) {
    super(`the site was not written:\n${fatal.map(formatProblem).join("\n")}`);
    this.problems = problems;
  }
}

/**
 * Writes a blog as a static site, by asking `blog.fetch` for each of `blog.paths()` and
 * `blog.folderPaths()`. If anything fails, the folder stays as it was. Files of an earlier build
 * that are no longer made are removed, and no others. The folder may not be, or contain, the folder
 * that the site was read from. A file for which `blog.fetch` answers 304 is left as it is.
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
  const { strict = false, onProgress } = options;
  const created: Partial<CreatedBlog> = blog;
  const base = blog.site.origin + blog.site.url;
  const out = node("path").resolve(toPath(folder));
  if (node("fs").statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`the output folder ${out} is a file; choose another`);
  }
  // A server imports this entry too, and should not wait for what only a build needs.
  const [{ bodyReader, responsesTo }, { refuseSourceFolder }, { stage }] = await Promise.all([
    import("./responses.ts"),
    import("./source_folder.ts"),
    import("./staging.ts"),
  ]);
  refuseSourceFolder(out, blog.files ?? []);
  const piecesOf = bodyReader();
  const staging = stage(out);
  try {
    const paths = [...blog.paths(), ...await created.folderPaths?.() ?? []];
    let done = 0;
    const ask = (path: string): Promise<Response> => blog.fetch(new Request(base + path, UNTAGGED));
    for await (const [path, response] of responsesTo(paths, ask)) {
      if (response.status === 304) staging.keep(decodePath(path));
      else await staging.add(decodePath(path), piecesOf(response));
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
