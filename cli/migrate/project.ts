/** The folder of another tool's site. It is only ever read. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { MARKDOWN_ENDING } from "../../lib/blog/addresses.ts";
import { isIgnored } from "../../lib/blog/file_names.ts";
import { formatProblem, toProblem } from "../../lib/errors/problem.ts";
import { tableOf } from "../../lib/front_matter/fields.ts";
import { readFrontMatter } from "../../lib/front_matter/mod.ts";
import { readToml } from "../../lib/front_matter/toml.ts";
import { readYaml } from "../../lib/front_matter/yaml.ts";
import { decodeText } from "../../lib/text/decode.ts";
import { type Code, readCode } from "../../lib/text/literals.ts";
import { folderOf, joinPaths, resolvePath } from "../../lib/text/paths.ts";
import { attempt } from "../attempt.ts";
import type { Table } from "./values.ts";

/** A file that may have front matter. */
export interface Document {
  path: string;
  fields: Table;
  text: string;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const LOCAL_IMPORT = /(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;

/** Paths start at the tool's own root, which is `base` in the site folder. */
export class Project {
  /** `notes` tell the user what could not be read or carried over. */
  constructor(readonly site: string, readonly base: string, readonly notes = new Set<string>()) {}

  /** The same project, seen from one of its folders. */
  within(folder: string): Project {
    return new Project(this.site, this.fromSite(folder), this.notes);
  }

  /** A path as the site's config must name it. */
  fromSite(path: string): string {
    return resolvePath(this.base, path);
  }

  has(path: string): boolean {
    return attempt(() => statSync(this.#onDisk(path))) !== undefined;
  }

  isFolder(path: string): boolean {
    return attempt(() => statSync(this.#onDisk(path)).isDirectory()) ?? false;
  }

  /** The names in a folder, in order. */
  names(folder = ""): string[] {
    return attempt(() => readdirSync(this.#onDisk(folder)).sort()) ?? [];
  }

  find(name: RegExp): string | undefined {
    return this.names().find((it) => name.test(it));
  }

  /** All below a folder, less dot-files, packages and what `skip` names. It follows no link. */
  files(folder: string, skip?: (path: string) => boolean): string[] {
    const entries = attempt(() => readdirSync(this.#onDisk(folder), { withFileTypes: true })) ?? [];
    return entries.flatMap((entry) => {
      const path = joinPaths(folder, entry.name);
      if (isIgnored(entry.name) || entry.name === "node_modules" || skip?.(path)) return [];
      return entry.isDirectory() ? this.files(path, skip) : entry.isFile() ? path : [];
    }).sort();
  }

  /** A file's text, or `""` if there is no such file. */
  text(path: string): string {
    if (!this.has(path) || this.isFolder(path)) return "";
    return this.#noting(path, () => decodeText(readFileSync(this.#onDisk(path))).text) ?? "";
  }

  /** The data in a file of YAML, JSON or TOML, or the literals that a script exports. */
  table(path: string): Table {
    const text = this.text(path);
    if (SCRIPT.test(path)) return readCode(text).exported();
    const language = path.endsWith(".json") ? "JSON" : "YAML";
    const fields = this.#noting(
      path,
      () =>
        path.endsWith(".toml")
          ? readToml(text, 1)
          : readYaml(text, 1, { language, allowRepeats: true }),
    );
    return Object.fromEntries(fields?.map(({ key, value }) => [key, value]) ?? []);
  }

  /** A script, followed by the site's scripts that it loads. */
  code(path: string): Code {
    const files = new Set([path]);
    for (const file of files) {
      for (const [, way] of this.text(file).matchAll(LOCAL_IMPORT)) {
        const found = ["", ".js", "/index.js"].map((end) => resolvePath(folderOf(file), way + end))
          .find((it) => SCRIPT.test(it) && !it.startsWith("..") && this.has(it));
        if (found) files.add(found);
      }
    }
    return readCode([...files].map((file) => this.text(file)).join("\n;"));
  }

  /** Front matter that cannot be read is left for `build` to report. */
  document(path: string): Document {
    const text = this.text(path);
    return { path, text, fields: attempt(() => tableOf(readFrontMatter(text).fields)) ?? {} };
  }

  /** The Markdown below a folder. */
  documents(folder: string, skip?: (path: string) => boolean): Document[] {
    return this.files(folder, skip).filter((path) => MARKDOWN_ENDING.test(path))
      .map((path) => this.document(path));
  }

  #onDisk(path: string): string {
    return join(this.site, this.base, path);
  }

  #noting<T>(path: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      const problem = formatProblem(toProblem(this.fromSite(path), error));
      this.notes.add(`${problem}. Nothing in that file is carried over.`);
    }
  }
}
