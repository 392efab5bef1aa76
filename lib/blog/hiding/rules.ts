/** What one file of a site says about the hiding of others. */
import { FileError, type Problem, toProblem } from "../../errors/problem.ts";
import { readToml } from "../../front_matter/toml.ts";
import { readYaml } from "../../front_matter/yaml.ts";
import { decodeText } from "../../text/decode.ts";
import type { SiteFile } from "../types.ts";
import { byNormalKey, type Fields } from "./visibility.ts";

export interface Rule {
  /** The file that sets it. */
  origin: string;
  covers(file: string): boolean;
}

export interface FieldRule extends Rule {
  fields: Fields;
  /** The folder that it is about. Of two rules, that of the deeper folder wins. */
  folder: string;
}

export interface Rules {
  /** Files that are never published. */
  exclusions: Rule[];
  /** Fields for each post that does not set them itself. */
  defaults: FieldRule[];
  /** The fields of sections. One that is a draft, future or expired takes its posts along. */
  sections: FieldRule[];
  /** Files and folders that are published although their names start with `_`. */
  inclusions: Rule[];
  /** The files among the posts that hold settings, and are not to be served. */
  dataFiles: Set<string>;
  problems: Problem[];
}

/** Gives a file's path from its content folder, if it is in one. */
export type Inner = (file: string) => string | undefined;

/** A site's files, by path. */
export type Files = ReadonlyMap<string, Pick<SiteFile, "content">>;

export function textOf(files: Files, file: string): string {
  return decodeText(files.get(file)!.content).text;
}

/** Reads a file of TOML, YAML or JSON. */
export function readTable(file: string, text: string): Fields {
  const language = file.endsWith(".json") ? "JSON" : "YAML";
  const fields = file.endsWith(".toml")
    ? readToml(text, 1)
    : readYaml(text, 1, { language, allowRepeats: true });
  return byNormalKey(fields ?? []);
}

/** Reads each file whose path matches. One that cannot be understood gets a warning. */
export function readEach(
  files: Files,
  paths: Pick<RegExp, "test">,
  rules: Rules,
  read: (file: string, text: string) => void,
): void {
  for (const file of files.keys()) {
    try {
      if (paths.test(file)) read(file, textOf(files, file));
    } catch (error) {
      const { line, message } = faultIn(file, error);
      const warning = `the posts that this file may hide are published: ${message}`;
      rules.problems.push({ kind: "warning", file, line, message: warning });
    }
  }
}

/** A fault in a file of rules. One that the disk withholds stops the blog, or drafts would be served. */
export function faultIn(file: string, error: unknown): Problem {
  if (error instanceof FileError) throw error;
  return toProblem(file, error);
}

/** The texts in a setting that is one text or a list. */
export function textsOf(setting: unknown): string[] {
  return [setting].flat().filter((item) => typeof item === "string").filter((item) => item.trim());
}
