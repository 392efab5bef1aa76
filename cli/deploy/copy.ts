/** The folder in a site that holds the entry point and a copy of Typecase. */
import { Buffer } from "node:buffer";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { entriesBelow } from "../../lib/files/disk.ts";
import { realWayDown } from "../../lib/files/way_down.ts";
import { foldersAbove } from "../../lib/text/paths.ts";
import { attempt } from "../attempt.ts";
import { hash } from "../cache/hash.ts";
import { HOME } from "../home.ts";
import { json } from "../starter.ts";
import { counted } from "../terminal.ts";
import { mainFile } from "./entry_point.ts";
import { packageFiles } from "./package_files.ts";
import { peersOf } from "./peers.ts";

/** Nothing in a dot-folder is read as a site's content, watched or published. */
export const COPY = ".typecase";

/** It lies beside the package, since Deno goes by the `deno.json` nearest to an entry point. */
export const ENTRY_POINT = `./${COPY}/main.ts`;
export const PACKAGE = `./${COPY}/package`;

/** The hash of each file as it was copied, which tells an edited file from an outdated one. */
const RECORD = "hashes.json";

/** Throws if the copy cannot be made without loss. Otherwise it gives the step that makes it. */
export function planCopy(site: string): () => void {
  const folder = join(site, COPY);
  const files = new Map([...packageFiles()].map(([path, bytes]) => [`package/${path}`, bytes]))
    .set("main.ts", mainFile(peersOf(site)));
  if (realWayDown(folder, fileURLToPath(HOME)) !== undefined) {
    throw new Error(
      `${folder}: this copy of Typecase cannot update itself; in the site's folder, run ` +
        'a newer clone: "deno run -A CLONE/cli/main.ts init --deploy"',
    );
  }
  const wanted = new Map([...files].map(([path, content]) => [path, hashOf(content)]));
  const record = attempt(() => JSON.parse(readFileSync(join(folder, RECORD), "utf8")));
  const recorded = new Map(Object.entries(record ?? {}));
  const found = new Map(
    [...existsSync(folder) ? entriesBelow(folder) : []]
      .filter(({ path, kind }) => kind === "other" || wanted.has(path) || recorded.has(path))
      .map(({ path, kind }) => [path, kind === "file" && hashOf(readFileSync(join(folder, path)))]),
  );
  const outdated = [...found.keys()].filter((path) => found.get(path) !== wanted.get(path));
  const edited = outdated.filter((path) => found.get(path) !== recorded.get(path));
  if (edited.length) {
    throw new Error(
      "nothing was changed, since the update would lose the edits in these files; " +
        `move or delete them, and run it again:\n${edited.map((p) => join(folder, p)).join("\n")}`,
    );
  }

  return () => {
    for (const path of outdated) remove(folder, path);
    const fresh = [...files].filter(([path]) => found.get(path) !== wanted.get(path));
    for (const [path, content] of fresh) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    writeFileSync(join(folder, RECORD), json(Object.fromEntries([...wanted].sort())));
    const removed = outdated.filter((path) => !wanted.has(path)).length;
    console.log(
      found.size
        ? `Updated ${folder}: wrote ${counted(fresh.length, "file")}, removed ${removed}`
        : `Created ${folder}, with the entry point and a copy of Typecase`,
    );
  };
}

/** Git may change the line endings on checkout, and that is no edit. */
function hashOf(content: Uint8Array | string): string {
  return hash(Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n"));
}

/** Removes a file, and the folders that this leaves empty. */
function remove(root: string, path: string): void {
  rmSync(join(root, path));
  for (const folder of foldersAbove(path).reverse()) {
    if (readdirSync(join(root, folder)).length === 0) rmdirSync(join(root, folder));
  }
}
