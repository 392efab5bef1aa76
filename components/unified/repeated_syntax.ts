/**
 * Lets a plugin repeat a built-in extension, as remark-gfm and remark-math do, with no effect. A
 * plugin's constructs are tried first, so it would undo what we have mended in ours.
 */
import type { Extension as MdastExtension } from "mdast-util-from-markdown";
import type { Construct, ConstructRecord, Extension } from "micromark-util-types";

const HOOKS = ["document", "flow", "text"] as const;

/** The names of GFM's and math's constructs. A plugin may well mean to replace any other. */
const BUILT_IN = /^(?:gfm|math|table$|tasklist|strikethrough$|\w+Autolink$)/;
/** A token of each of them. */
const BUILT_IN_TOKEN =
  /^(?:gfmFootnoteCall|literalAutolink|mathFlow|strikethrough|table|taskListCheckValueChecked)$/;

const wrapped = new WeakSet<Construct>();

/** Whether a plugin's syntax is GFM or math and no more, so that a text may be parsed in pieces. */
export function onlyRepeats(extensions: Extension[], handlers: MdastExtension[]): boolean {
  const constructs = extensions.flatMap((extension) =>
    [...HOOKS, "flowInitial", "contentInitial", "string"].flatMap((hook) =>
      Object.values(extension[hook as "text"] ?? {}).flat()
    )
  );
  return constructs.every((construct) => BUILT_IN.test(construct?.name ?? "")) &&
    handlers.every(({ exit }) =>
      Object.keys(exit ?? {}).some((token) => BUILT_IN_TOKEN.test(token))
    );
}

/** A copy of the extension, whose constructs match nothing where one of ours has their name. */
export function givingWay(extension: Extension): Extension {
  const copy = { ...extension };
  for (const hook of HOOKS) {
    if (!extension[hook]) continue;
    copy[hook] = Object.fromEntries(
      Object.entries(extension[hook]).map(([code, constructs = []]) => [
        code,
        [constructs].flat().map((construct) => wrap(construct, hook, code)),
      ]),
    );
  }
  return copy;
}

function wrap(construct: Construct, hook: typeof HOOKS[number], code: string): Construct {
  const { name } = construct;
  if (!name || !BUILT_IN.test(name)) return construct;
  const isOurs = (other: Construct): boolean => other.name === name && !wrapped.has(other);
  const wrapper: Construct = {
    ...construct,
    tokenize(effects, ok, nok) {
      const rivals = [(this.parser.constructs[hook] as ConstructRecord)[code] ?? []].flat();
      return rivals.some(isOurs) ? nok : construct.tokenize.call(this, effects, ok, nok);
    },
  };
  wrapped.add(wrapper);
  return wrapper;
}
