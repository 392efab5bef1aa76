/**
 * The folder in which a build keeps its work. A build takes away the scratch folders of all others,
 * dead or alive. That cleans up after a kill, and leaves no lock to go stale: of two builds at once,
 * the earlier fails at its next step.
 */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf } from "./system.ts";

/** Where the output folder stands, in the scratch folder, while it is changed out of sight. */
export const SET_ASIDE = "set-aside";

const MARK = ".typecase-staging-";

/** Beside the output folder, so that a kill leaves nothing in it. Failing that, inside it. */
export function claimScratch(out: string): string {
  const beside = join(dirname(out), `.${basename(out)}${MARK}`);
  const inside = join(out, MARK);
  let scratch = beside + crypto.randomUUID();
  if (!makeBeside(scratch, out)) {
    scratch = inside + crypto.randomUUID();
    mkdirSync(scratch, { recursive: true });
  }
  for (const start of [beside, inside]) {
    for (const other of startingWith(start)) {
      if (other !== scratch) takeAway(other, start + crypto.randomUUID(), out);
    }
  }
  return scratch;
}

/** Removes a scratch folder. If the output folder was set aside in it, that goes back first. */
export function dropScratch(scratch: string, out: string): void {
  const aside = join(scratch, SET_ASIDE);
  if (!existsSync(out) && existsSync(aside)) renameSync(aside, out);
  rmSync(scratch, { recursive: true, force: true });
}

function makeBeside(scratch: string, out: string): boolean {
  try {
    if (existsSync(out) && isMountPoint(out)) return false;
    mkdirSync(scratch, { recursive: true });
    return true;
  } catch {
    return false;
  }
}

/** A bind mount has its parent's device, but Linux refuses a rename across it, even of nothing. */
function isMountPoint(folder: string): boolean {
  const nothing = MARK + crypto.randomUUID();
  try {
    renameSync(join(dirname(folder), nothing), join(folder, nothing));
  } catch (error) {
    if (codeOf(error) === "EXDEV") return true;
  }
  return statSync(folder).dev !== statSync(dirname(folder)).dev;
}

function startingWith(start: string): string[] {
  try {
    return readdirSync(dirname(start), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name.startsWith(basename(start)))
      .map(({ name }) => join(dirname(start), name));
  } catch {
    return [];
  }
}

/** The rename stops the folder's owner at once, which a removal file by file would not. */
function takeAway(scratch: string, newName: string, out: string): void {
  try {
    renameSync(scratch, newName);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return;
    throw error;
  }
  dropScratch(newName, out);
}
