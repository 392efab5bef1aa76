/** Draws a shortcode that has no component. */
import { isBlock } from "../../../tree/blocks.ts";
import type { Node } from "../../../tree/nodes.ts";
import { text } from "../../../tree/walk.ts";
import type { Shortcode } from "../tree/node.ts";
import { asBlocks, link, spaced } from "./nodes.ts";

const PICTURE = /^[^\n<>]*[^\s/]\.(?:avif|gif|jpe?g|png|svg|webp)(?:[?#]\S*)?$/i;
const ADDRESS = /^(?:https?:\/\/|mailto:|\.{0,2}\/+\w)\S*$|^\S+\.(?:mp[34]|mov|ogg|pdf|webm)$/i;
const ADDRESS_NAME = /(?:^|[_-])(?:src|href|url|link)$/;
/** The arguments that are meant for readers. */
const WORDS = ["title", "summary", "caption", "text", "content", "label"];
/** An argument with no name is for readers if it has several words, or a script with no spaces. */
const PHRASE = /^(?![^]*[;=<{])[^]*(?:\p{L}[,.:]? +\p{L}|(?![ -~])\p{L})/u;

/** Its content, and the pictures, links and captions in its arguments. */
export function fallback({ props, children, block }: Shortcode): Node[] {
  const entries = Object.entries(props).filter(([name]) => name !== "alt" && !WORDS.includes(name));
  const isPicture = (value: string): boolean => PICTURE.test(value) && !/\s\S*\s\S*\s/.test(value);
  const pictures = new Set(entries.map(([, value]) => value).filter(isPicture));
  const addresses = new Set(
    entries.filter(([name, value]) =>
      !pictures.has(value) &&
      (ADDRESS.test(value) || (ADDRESS_NAME.test(name) && /^\S*[./]\S+$/.test(value)))
    ).map(([, value]) => value),
  );
  // In Eleventy, the words for a picture or link are most often the argument after it.
  const second = pictures.has(props[1]) || addresses.has(props[1]) ? undefined : props[1];
  const words = WORDS.map((name) => props[name]).filter(Boolean);
  if (!pictures.size && !addresses.size) {
    words.push(...entries.flatMap(([name, is]) => /^\d/.test(name) && PHRASE.test(is) ? is : []));
    // In a sentence it stands for a word, which its first argument most likely is.
    if (!block && !children.length && !words.length) {
      words.push(...Object.values(props).slice(0, 1));
    }
  }
  const alt = props.alt ?? second ?? words[0] ?? "";
  const label = !pictures.size && addresses.size ? words.shift() ?? second : undefined;
  const shown = spaced([
    ...[...pictures].map((url): Node => ({ type: "image", url, alt })),
    ...[...addresses].map((url, index) => link(url, [text(index ? url : label ?? url)])),
    ...words.map(text),
  ]);
  if (children.some(isBlock)) return [...asBlocks(shown), ...children];
  return shown.length && children.length
    ? [...children, text(" "), ...shown]
    : [...children, ...shown];
}
