import type { Options } from "../../options/options.ts";
import { isListedAttribute, TAGS } from "./allow_list.ts";

/** The allow-list, with what the `allow` option adds. It is asked about names in lower case. */
export interface Allowance {
  hasTag(tag: string): boolean;
  hasAttribute(tag: string, name: string): boolean;
}

const SHAPE = '{ tags: ["iframe"], attributes: { "*": ["style"] } }';

export function readAllowance(options: Options): Allowance {
  const allow = options.untrusted ? undefined : options.allow;
  const refuse = (): never => {
    throw new TypeError(`allow must be like ${SHAPE}, but received ${JSON.stringify(allow)}`);
  };
  const namesIn = (list: unknown): string[] =>
    Array.isArray(list) && list.every((name) => typeof name === "string")
      ? list.map((name) => name.toLowerCase())
      : refuse();

  const { tags = [], attributes = {}, ...unknown } = allow ?? {};
  if (Object.keys(unknown).length) refuse();
  const moreTags = new Set(namesIn(tags));
  const pairs = new Set(
    Object.entries(attributes).flatMap(([tag, names]) =>
      namesIn(names).map((name) => `${tag.toLowerCase()} ${name}`)
    ),
  );
  return {
    hasTag: (tag) => TAGS.has(tag) || moreTags.has(tag),
    hasAttribute: (tag, name) =>
      isListedAttribute(tag, name) || pairs.has(`${tag} ${name}`) || pairs.has(`* ${name}`),
  };
}
