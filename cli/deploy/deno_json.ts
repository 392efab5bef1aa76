/** Gives a site's `deno.json` what Deno Deploy needs, and keeps its settings and comments. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";
import { withValue } from "../edit_json.ts";
import { realWayDown } from "../../lib/files/way_down.ts";
import { attempt } from "../attempt.ts";
import { CONFIG_FILES } from "../config.ts";
import { PACKAGE_NAME } from "../home.ts";
import { denoSettings, json } from "../starter.ts";
import { warn } from "../terminal.ts";
import { COPY, ENTRY_POINT, PACKAGE } from "./copy.ts";
import { packageManifest } from "./package_files.ts";

interface Settings {
  links?: string[];
  exclude?: string[];
  tasks?: Record<string, unknown>;
  imports?: Record<string, string>;
  importMap?: string;
  compilerOptions?: { jsx?: string };
  nodeModulesDir?: string;
  lock?: unknown;
  deploy?: { framework?: string; install?: string; runtime?: { entrypoint?: string } };
}

/** The index -1 appends to a list. */
type Change = [path: (string | number)[], value: unknown];

/** Throws if the site's file cannot be read. Otherwise it gives the step that changes or makes it. */
export function planDenoJson(site: string): () => void {
  const own = ["deno.json", "deno.jsonc"].map((name) => join(site, name)).find(existsSync);
  const file = own ?? join(site, "deno.json");
  // TextDecoder drops a byte order mark.
  let text = own ? new TextDecoder().decode(readFileSync(own)).trim() : "";
  text = `${text || "{}"}${text.includes("\r\n") ? "\r\n" : "\n"}`;
  const settings = readSettings(file, text);

  return () => {
    const changes = changesTo(settings, site);
    for (const [path, value] of changes) text = withValue(text, path, value);
    if (changes.length) writeFileSync(file, own ? text : json(parse(text)));
    const keys = new Set(changes.map(([[key]]) => key));
    if (changes.length) {
      console.log(own ? `Changed ${file}: ${[...keys].join(", ")}` : `Created ${file}`);
    }
    for (const link of settings.links ?? []) {
      if (isReplaced(link, site)) console.log(`  The link to ${link} gave way to the copy`);
    }
    for (const doubt of doubtsAbout(parse(text), site)) warn(`${file}: ${doubt}`);
  };
}

function readSettings(file: string, text: string): Settings {
  const errors: ParseError[] = [];
  const settings = parse(text, errors, { allowTrailingComma: true });
  if (errors.length) {
    const line = text.slice(0, errors[0].offset).split("\n").length;
    throw new Error(`${file}:${line}: cannot be read (${printParseErrorCode(errors[0].error)})`);
  }
  const isTable = (value: unknown): boolean => Object(value) === value && !Array.isArray(value);
  if (!isTable(settings)) throw new Error(`${file}: it must hold an object`);
  for (const key of ["tasks", "imports", "compilerOptions", "deploy"]) {
    if (key in settings && !isTable(settings[key])) {
      throw new Error(`${file}: "${key}" must be an object`);
    }
  }
  for (const key of ["links", "exclude"]) {
    const { [key]: list = [] } = settings;
    if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) {
      throw new Error(`${file}: "${key}" must be a list of paths`);
    }
  }
  return settings;
}

function changesTo(own: Settings, site: string): Change[] {
  const { tasks, compilerOptions } = denoSettings(PACKAGE);
  const changes: Change[] = [];
  const add = (isWanted: boolean, path: Change[0], value: unknown): void => {
    if (isWanted) changes.push([path, value]);
  };
  for (const [name, task] of Object.entries(tasks)) add(!own.tasks?.[name], ["tasks", name], task);

  const links = own.links ?? [];
  const kept = links.filter((link) => link !== PACKAGE && !isReplaced(link, site));
  add(!links.includes(PACKAGE) || links.length > kept.length + 1, ["links"], [...kept, PACKAGE]);
  // `imports` would switch an import map off.
  add(
    !own.importMap && !own.imports?.preact,
    ["imports", "preact"],
    packageManifest().imports.preact,
  );
  for (const [name, value] of Object.entries(compilerOptions)) {
    add(!own.compilerOptions?.jsx && !(name in Object(own.compilerOptions)), [
      "compilerOptions",
      name,
    ], value);
  }
  // `deno fmt` must not edit the copy.
  add(!own.exclude, ["exclude", -1], "dist/");
  add(!own.exclude?.includes(`${COPY}/`), ["exclude", -1], `${COPY}/`);
  // Deno 2.5 needs node_modules to follow a newer Deno's lock file. But Deno would break one that
  // npm has filled, so such a site does without both.
  const has = (name: string): boolean => existsSync(join(site, name));
  const isNpms = has("package.json") && !has("deno.lock") && !own.lock;
  add(own.nodeModulesDir === undefined, ["nodeModulesDir"], isNpms ? "none" : "auto");
  add(own.nodeModulesDir === undefined && isNpms, ["lock"], false);

  if (own.deploy?.runtime || own.deploy?.framework) return changes;
  // The config is loaded by a computed path, which the install step cannot follow.
  const config = CONFIG_FILES.filter(has).slice(0, 1);
  const install = ["deno install --entrypoint", ENTRY_POINT, ...config].join(" ");
  add(!own.deploy?.install, ["deploy", "install"], install);
  add(true, ["deploy", "runtime"], { type: "dynamic", entrypoint: ENTRY_POINT });
  return changes;
}

/** Whether a link leads to another Typecase, or to where one was on another machine. */
function isReplaced(link: string, site: string): boolean {
  if (link === PACKAGE) return false;
  const folder = resolve(site, link);
  if (!existsSync(folder)) return /typecase/i.test(link);
  return attempt(() => parse(readFileSync(join(folder, "deno.json"), "utf8")).name) ===
    PACKAGE_NAME;
}

/** The settings of the site's own that are kept, but may stop it from running on Deploy. */
function doubtsAbout(
  { links = [], imports = {}, deploy, nodeModulesDir, lock }: Settings,
  site: string,
): string[] {
  const isOutside = (path: string): boolean =>
    isAbsolute(path) || realWayDown(site, resolve(site, path)) === undefined;
  const paths = Object.values(imports).filter((target) => /^[./]/.test(target));
  const doubts = [
    ...[...links, ...paths].filter(isOutside)
      .map((path) => `${path} lies outside the site, and Deploy has only the repository`),
    ...Object.keys(imports).filter((name) => name.startsWith(PACKAGE_NAME))
      .map((name) => `remove "${name}" from "imports", since it takes the place of the copy`),
  ];
  if (nodeModulesDir !== "auto" && !(nodeModulesDir === "none" && lock === false)) {
    doubts.push('set "nodeModulesDir" to "auto", or Deploy may not find the packages of Typecase');
  }
  if (deploy?.runtime?.entrypoint !== ENTRY_POINT) {
    doubts.push(
      `your "deploy" key is kept; to serve the site, make ${ENTRY_POINT} its entry point`,
    );
  } else if (!deploy.install?.includes(ENTRY_POINT)) {
    doubts.push(
      `your "deploy.install" is kept; it must run "deno install --entrypoint ${ENTRY_POINT}"`,
    );
  }
  return doubts;
}
