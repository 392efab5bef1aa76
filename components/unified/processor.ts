/** Runs unified's plugins on a tree of ours, with a vfile. */
import { type Pluggable, type Processor, unified } from "unified";
import { VFile } from "vfile";
import type { TransformFile } from "../../lib/options/options.ts";

/** Attaches a plugin or a preset. `caller` names the function that was given it. */
export function processorFor(caller: string, plugin: unknown, options: unknown[]): Processor {
  const isPreset = typeof plugin === "object" && plugin !== null &&
    (Array.isArray(plugin) || "plugins" in plugin || "settings" in plugin);
  if (typeof plugin !== "function" && !isPreset) {
    throw new TypeError(
      `${caller}() takes a ${caller} plugin or preset, then its options, but received ` +
        (plugin === null ? "null" : typeof plugin),
    );
  }
  const isTuple = Array.isArray(plugin) && typeof plugin[0] === "function" && plugin.length > 1 &&
    !isPluggable(plugin[1]);
  const list = isTuple ? [plugin] : Array.isArray(plugin) ? plugin : [
    isPreset ? plugin : [plugin, ...options],
  ];
  return unified().use(list as Pluggable[]);
}

function isPluggable(value: unknown): boolean {
  return typeof value === "function" || Array.isArray(value) || "plugins" in Object(value);
}

/** All plugins of one render share one vfile, as they would in one processor. */
const vfiles = new WeakMap<TransformFile, VFile>();

/** Gives the tree at once, unless a plugin answers later. The file's messages become warnings. */
export function run<Tree extends { type: string }>(
  processor: Processor,
  tree: Tree,
  file: TransformFile,
): Tree | Promise<Tree> {
  const { value, path, data } = file;
  const vfile = vfiles.get(file) ?? new VFile({ value: value ?? "", data, ...path && { path } });
  vfiles.set(file, vfile);
  const known = vfile.messages.length;

  type Outcome = { error?: Error; result?: unknown };
  const settle = ({ error, result }: Outcome): Tree => {
    for (const message of vfile.messages.slice(known)) {
      if (message === error) continue;
      const rule = [message.source, message.ruleId].filter(Boolean).join(":");
      const cause = message.cause instanceof Error ? `: ${message.cause.message}` : "";
      file.warn(`${message.reason}${cause}${rule && ` (${rule})`}`, message.line);
    }
    if (error) throw error;
    return result as Tree;
  };
  let outcome: Outcome | undefined;
  let finish = (done: Outcome): void => void (outcome = done);
  processor.run(tree, vfile, (error, result) => void finish({ error, result }));
  if (outcome) return settle(outcome);
  return new Promise<Outcome>((resolve) => finish = resolve).then(settle);
}

/** Applies `next` to a value now, or to a promise's value once that is there. */
export function andThen<T, U>(value: T | Promise<T>, next: (value: T) => U): U | Promise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}
