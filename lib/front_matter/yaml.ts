/** YAML through `js-yaml`. The `yaml` package reads the environment, which takes a permission. */
import {
  CORE_SCHEMA,
  FAILSAFE_SCHEMA,
  loadAll,
  mergeTag,
  nullCoreTag,
  YAMLException,
} from "js-yaml";
import { ContentError } from "../errors/problem.ts";
import { checkExtent, type Field, MAX_DEPTH } from "./fields.ts";

/** Dates stay text in both, since a `Date` would lose the day and offset as written. */
const TYPED = CORE_SCHEMA.withTags(mergeTag);
const AS_WRITTEN = FAILSAFE_SCHEMA.withTags(mergeTag, nullCoreTag);

const REMEDIES = {
  YAML: "check the indentation, and put the value in quotes if it is text",
  JSON: "check the commas, quotes and brackets",
};

/** Text that YAML trips over: `Deno: a tour`, `@deno`, `[Draft] Tea`, `"Tea" for two`. */
const UNQUOTED_TEXT =
  /^(?:[^[{"'&*!|>#].*:(?: |$)|[@`%]|(?:\[[^\]]*\]|".*"|'.*'|\*.+\*):? +[^\s#])/;

/** It stops at a line that looks like a key, so that a quote left open swallows no `draft: true`. */
const RUN_ON =
  /^( *)(?:[\w-]+:|-)[ \t]+(?:"(?:[^"\\\n]|\\.|\n(?! *[\w-]+:\s))*"|'(?:[^'\n]|''|\n(?! *[\w-]+:\s))*'|\[(?:[^\]\n]|\n(?! *[\w-]+:\s))*\])[ \t]*$/gm;

interface YamlOptions {
  /** What errors call the source. */
  language?: keyof typeof REMEDIES;
  /** Lets the last of two equal keys count. Otherwise they are an error. */
  allowRepeats?: boolean;
}

/** Reads YAML that starts on `firstLine` of its file. Returns nothing if it is not a mapping. */
export function readYaml(
  source: string,
  firstLine: number,
  { language = "YAML", allowRepeats = false }: YamlOptions = {},
): Field[] | undefined {
  let yaml = source;
  let typed = load(yaml, TYPED);
  if (typed instanceof YAMLException) typed = load(yaml = quoteText(indentRunOns(source)), TYPED);
  if (typed instanceof YAMLException) {
    throw new ContentError(
      `cannot read the ${language}: ${typed.reason}; ${REMEDIES[language]}`,
      firstLine + faultyLine(yaml, typed),
    );
  }
  if (typed === undefined || typed === null) return [];
  if (typeof typed !== "object" || Array.isArray(typed)) return;
  checkExtent(typed, yaml, firstLine);
  const isAllText = Object.values(typed).flat().every((value) => typeof value === "string");
  const untyped = isAllText ? typed : load(yaml, AS_WRITTEN);
  // An explicit tag such as `!!int` has no meaning without types.
  const written = (untyped instanceof YAMLException ? typed : untyped) as Record<string, unknown>;
  const lines = keyLines(yaml);
  return Object.entries(typed).map(([key, value]) => {
    const found = lines.get(key) ?? [0];
    const line = firstLine + found.at(-1)!;
    if (found.length > 1 && !allowRepeats) {
      throw new ContentError(`${key} is given more than once; remove all but one`, line);
    }
    return { key, value, written: written[key], line, repeated: found.length > 1 };
  });
}

/** The data, or the exception. With `json`, the last of two equal keys counts. */
function load(yaml: string, schema: typeof TYPED): unknown {
  try {
    return loadAll(yaml, { schema, json: true, maxDepth: MAX_DEPTH })[0];
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

/** Ruby's and Go's readers let a quoted text or a `[list]` run on at the margin. */
function indentRunOns(yaml: string): string {
  return yaml.replace(RUN_ON, (field, indent) => field.replaceAll("\n", `\n${indent} `));
}

/** Puts quotes around each top-level value that can only be meant as text. */
function quoteText(yaml: string): string {
  return yaml.replace(/^([\w-]+:[ \t]+)(\S.*)$/gm, (line, key: string, value: string) => {
    const isText = UNQUOTED_TEXT.test(value.slice(0, 1000)) &&
      load(line, TYPED) instanceof YAMLException;
    return isText ? key + JSON.stringify(value.trim()) : line;
  });
}

/** A quote or bracket that is left open is noticed only at the next key, or at the end. */
function faultyLine(yaml: string, { mark }: YAMLException): number {
  const lines = yaml.trimEnd().split("\n");
  const noticed = Math.min(mark?.line ?? 0, lines.length - 1);
  const previous = lines.slice(0, noticed).findLastIndex((line) => /^[\w-]+:/.test(line));
  const isOpen = previous >= 0 && /^[\w-]+:\s+["'[{]/.test(lines[previous]) &&
    /^[\w-]+:/.test(lines[noticed]) &&
    load(lines.slice(previous, noticed).join("\n"), TYPED) instanceof YAMLException;
  return isOpen ? previous : noticed;
}

/** The lines of each top-level key, from 0. It serves messages only. */
function keyLines(yaml: string): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  let margin: string | undefined;
  yaml.split("\n").forEach((line, index) => {
    const [, indent, key] = /^(\s*)["']?([^\s"':#{][^"':]*)["']?:/.exec(line) ?? [];
    if (!key || indent !== (margin ??= indent)) return;
    const name = key.trimEnd();
    if (!lines.has(name)) lines.set(name, []);
    lines.get(name)!.push(index);
  });
  return lines;
}
