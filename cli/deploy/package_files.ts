/** The running Typecase, as the files of a package that a Deno project can link to. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { isIgnored } from "../../lib/blog/file_names.ts";
import { entriesBelow } from "../../lib/files/disk.ts";
import { findCheckout, HOME } from "../home.ts";
import { json } from "../starter.ts";
import { PDF_PEERS, PEERS } from "./peers.ts";

/** The part of a `deno.json` that the users of a package need. */
interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string>;
  publish: { include: string[] };
  compilerOptions?: object;
  imports: Record<string, string>;
}

export function packageFiles(): Map<string, Uint8Array | string> {
  if (HOME.protocol !== "file:") {
    throw new Error(`cannot copy Typecase from ${HOME}; run this from a clone or from npm`);
  }
  const root = fileURLToPath(HOME);
  const manifest = packageManifest();
  const wanted = [...manifest.publish.include, ...Object.values(manifest.exports)]
    .map((path) => posix.join("/", path, "/"));
  const isSkipped = (path: string): boolean =>
    isIgnored(path) ||
    !wanted.some((start) => `/${path}/`.startsWith(start) || start.startsWith(`/${path}/`));
  const files = new Map<string, Uint8Array | string>();
  for (const { path, kind } of entriesBelow(root, isSkipped)) {
    if (kind !== "folder") files.set(path, readFileSync(join(root, path)));
  }
  if (!findCheckout()) files.set("LICENSE", readFileSync(join(root, "../../LICENSE")));
  return files.set("deno.json", json({ ...manifest, lock: false }));
}

export function packageManifest(): Manifest {
  if (!findCheckout()) return manifestFromNpm();
  const { name, version, exports, publish, compilerOptions, imports } = readJson("deno.json");
  return { name, version, exports, publish, compilerOptions, imports };
}

/** The npm package keeps its code in `dist/npm/`, and has no `deno.json`. */
function manifestFromNpm(): Manifest {
  const { name, version, exports, dependencies, peerDependencies } = readJson("../../package.json");
  const entries = Object.entries<string>(exports)
    .map(([entry, file]) => [entry, file.replace("dist/npm/", "")]);
  // Of the versions that the package allows, the project's own must be the only one in use.
  const preact = `^${createRequire(import.meta.url)("preact/package.json").version}`;
  const imports = Object.entries({ ...dependencies, ...peerDependencies, preact })
    .filter(([name]) => !PDF_PEERS.includes(name) && !PEERS.some((peer) => peer.name === name))
    .map(([name, range]) => [name, `npm:${name}@${range}`]);
  return {
    name,
    version,
    exports: Object.fromEntries(entries),
    publish: { include: ["./"] },
    imports: Object.fromEntries(imports),
  };
}

function readJson(path: string): ReturnType<typeof JSON.parse> {
  return JSON.parse(readFileSync(new URL(path, HOME), "utf8"));
}
