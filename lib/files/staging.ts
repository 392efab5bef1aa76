/**
 * Changes an output folder all at the end. New files wait in a scratch folder on the same disk, and
 * are only renamed into place once all are made, so a build that fails changes nothing.
 */
import {
  createReadStream,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type { Problem } from "../errors/problem.ts";
import { folderOf, isInside } from "../text/paths.ts";
import { folderMaker, surveyOf } from "./disk.ts";
import { MANIFEST, readManifest, writeManifest } from "./manifest.ts";
import { obstaclesIn } from "./obstacles.ts";
import { claimScratch, dropScratch } from "./scratch.ts";
import { changeUnseen } from "./swap.ts";
import { codeOf } from "./system.ts";
import { applyUpdate, fold } from "./update.ts";
import { type Pieces, writeIfChanged } from "./write_changed.ts";

interface Staging {
  add(path: string, pieces: Pieces): Promise<void>;
  /** Counts a file that is there already as one of the site. */
  keep(path: string): void;
  /** What a commit would run into. After an error there must be none. */
  check(): Problem[];
  /** Puts the files in place, and removes those of the last build that are no longer made. */
  commit(): Promise<void>;
  cleanUp(): void;
}

/** The disk's objections to a name, as opposed to a full or failing disk. */
const BAD_NAME: ReadonlyMap<string | undefined, string> = new Map([
  ["ENAMETOOLONG", "its name is too long for the disk; shorten the file name, slug, tag or alias"],
  ["EEXIST", "to the disk, another file of the site has the same name; rename one of them"],
]);

export function stage(folder: string): Staging {
  const out = existsSync(folder) ? realpathSync(folder) : folder;
  const scratch = claimScratch(out);
  const staged = join(scratch, "staged");
  const kindOf = surveyOf(out);
  const before = new Set(readManifest(out));
  const written = new Set([...before].map(fold));
  const paths = new Set<string>();
  const changed: string[] = [];
  /** One file of each folder in which any is kept. It tells if that folder has become a link. */
  const kept = new Map<string, string>();
  const problems: Problem[] = [];
  const makeFolders = folderMaker(scratch);
  const stale = (): string[] =>
    [...before].filter((path) => !paths.has(path) && kindOf(path) === "file");

  async function add(file: string, pieces: Pieces): Promise<void> {
    const note = (kind: Problem["kind"], message: string): void => {
      problems.push({ kind, file, message });
    };
    if (!isInside(file) || fold(file) === MANIFEST) {
      return note("error", "a file of the site cannot have this name; rename it");
    }
    paths.add(file);
    const isThere = kindOf(file) === "file";
    function create(): number {
      // Under its real name, so that the disk objects now and not in the middle of the commit.
      makeFolders(`staged/${file}`);
      return openSync(join(staged, file), "wx");
    }
    try {
      // An unchanged file keeps its time, so that tools that upload a site can skip it.
      if (await writeIfChanged(pieces, isThere ? join(out, file) : undefined, create)) {
        if (isThere && !written.has(fold(file))) {
          note("warning", "it replaces a file in the output folder that no build wrote");
        }
        changed.push(file);
      } else if (!before.has(file)) {
        // It may be a link to a source, or another spelling of a stale name, so it is made anew.
        await writeIfChanged(createReadStream(join(out, file)), undefined, create);
        changed.push(file);
      }
    } catch (error) {
      if (!BAD_NAME.has(codeOf(error))) throw error;
      note("error", `cannot be written: ${BAD_NAME.get(codeOf(error))}`);
    }
  }

  function commit(): void {
    if (!existsSync(out)) {
      if (changed.length === 0) mkdirSync(staged);
      writeManifest(staged, scratch, paths);
      return renameSync(staged, out);
    }
    const update = { scratch, staged, paths, changed, stale: stale() };
    const isDone = changed.length + update.stale.length > 1 && dirname(scratch) !== out &&
      changeUnseen(out, scratch, (at) => applyUpdate(at, update, { keepStaged: true }));
    if (!isDone) applyUpdate(out, update);
  }

  async function unlessOvertaken(step: () => void | Promise<void>): Promise<void> {
    try {
      await step();
    } catch (cause) {
      if (existsSync(scratch)) throw cause;
      throw new Error(`a later build began to write to ${folder}, so this one stopped`, { cause });
    }
  }

  return {
    add: (path, pieces) => unlessOvertaken(() => add(path, pieces)),
    keep(path): void {
      paths.add(path);
      kept.set(folderOf(path), path);
    },
    check: () => [
      ...problems,
      ...obstaclesIn(out, [...changed, ...kept.values(), MANIFEST], new Set(stale())),
    ],
    commit: () => unlessOvertaken(commit),
    cleanUp: () => dropScratch(scratch, out),
  };
}
