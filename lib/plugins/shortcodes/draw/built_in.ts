/** The shortcodes that need no component. */
import { isTrusted, type Options } from "../../../options/options.ts";
import type { Node, Properties } from "../../../tree/nodes.ts";
import { plainText } from "../../../tree/plain_text.ts";
import { text } from "../../../tree/walk.ts";
import { MARKDOWNIFY } from "../liquid/engine.ts";
import type { Shortcode } from "../tree/node.ts";
import { asBlocks, element, given, link } from "./nodes.ts";

/** It gives nothing for arguments that it does not know, which are then a site's own. */
type Draw = (
  shortcode: Shortcode,
  options: Options,
  warn: (message: string) => void,
) => Node[] | undefined;

const content: Draw = ({ children, sourceText }) => sourceText === undefined ? undefined : children;

const figure: Draw = ({ props, children, block, sourceText }) => {
  const { alt, title, caption, attr, attrlink, width, height, loading, target, rel } = props;
  const src = props.src ?? props.image_path;
  if (!src) return;
  const parsed = sourceText === undefined ? children : [];
  const said = parsed.length || !caption ? parsed : [text(caption)];
  const properties = given({ width, height, loading });
  const image: Node = {
    type: "image",
    url: src,
    alt: alt ?? said.map(plainText).join(""),
    properties,
  };
  const picture = props.link
    ? { ...link(props.link, [image]), properties: given({ target, rel }) }
    : image;
  const words = [
    title ? [{ type: "strong", children: [text(title)] } as Node] : [],
    said,
    attrlink ? [link(attrlink, [text(attr ?? attrlink)])] : attr ? [text(attr)] : [],
    sourceText === undefined ? [] : children,
  ].filter((part) => part.length).flatMap((part, index) => index ? [text(" "), ...part] : part);
  // A paragraph cannot hold a `<figure>`.
  if (!block) return words.length ? [picture, text(" "), ...words] : [picture];
  const parts = words.length ? [picture, element("figcaption", words)] : [picture];
  return [element("figure", parts, given({ class: props.class }))];
};

const details: Draw = ({ props, children, sourceText }) => {
  if (sourceText === undefined) return;
  const summary = element("summary", [text(props.summary ?? props.title ?? props[0] ?? "Details")]);
  const open: Properties = props.open === "true" ? { open: "" } : {};
  return [element("details", [summary, ...asBlocks(children)], open)];
};

/** The player's address is ours but for a checked id, so the frame need not be on the allow-list. */
function player(src: string, page: string, title: string, options: Options): Node[] {
  if (options.untrusted) return [link(page)];
  const properties = {
    src,
    title,
    loading: "lazy",
    allowFullScreen: true,
    referrerPolicy: "strict-origin-when-cross-origin",
    style: "width:100%;aspect-ratio:16/9;border:0",
  };
  const frame = { type: "element" as const, tagName: "iframe", properties, children: [] };
  return [{ ...element("span", []), data: { hChildren: [frame] } }];
}

const youtube: Draw = ({ props }, options) => {
  const id = /^(?:https?:\/\/[\w.]*youtu[\w.-]+\/(?:watch\?v=|embed\/)?)?([\w-]+)(?:[?&].*)?$/
    .exec(props.id ?? props[0] ?? "");
  if (!id) return;
  const { start = /[?&](?:t|start)=(\d+)/.exec(id[0])?.[1], end, playlist: list } = props;
  const query = String(new URLSearchParams(given({ start, end, list })));
  const src = `https://www.youtube-nocookie.com/embed/${id[1]}${query && `?${query}`}`;
  return player(src, `https://youtu.be/${id[1]}`, props.title ?? "YouTube", options);
};

const vimeo: Draw = ({ props }, options) => {
  const id = /^(?:https?:\/\/vimeo\.com\/)?(\d+)$/.exec(props.id ?? props[0] ?? "")?.[1];
  if (!id) return;
  const src = `https://player.vimeo.com/video/${id}?dnt=1`;
  return player(src, `https://vimeo.com/${id}`, props.title ?? "Vimeo", options);
};

/** The include of Minimal Mistakes and its kin. */
const video: Draw = (shortcode, ...rest) => {
  const { provider } = shortcode.props;
  if (/^(?:youtube|vimeo)$/.test(provider ?? "")) {
    return BUILT_IN.get(provider)!(shortcode, ...rest);
  }
};

/** Hugo has `user id file`, Jekyll `user/id file` or `id file`, and Zola `url` and `file`. */
const gist: Draw = ({ props }, options, warn) => {
  const words = props.url ? [props.url, props.file] : [props[0], props[1], props[2]];
  const [, path, file] = /^(?:https:\/\/gist\.github\.com\/)?((?:[\w-]+[ /])?[\da-f]+)(?: (.+))?$/
    .exec(words.filter(Boolean).join(" ")) ?? [];
  if (!path) return;
  const url = `https://gist.github.com/${path.replace(" ", "/")}`;
  if (isTrusted(options)) {
    const src = `${url}.js${file ? `?file=${encodeURIComponent(file)}` : ""}`;
    return [element("script", [], { src }), element("noscript", [link(url)])];
  }
  warn('a gist is shown by a script, so a link stands in its place; to keep it, set html: "trust"');
  return [link(file ? `${url}#file-${file.toLowerCase().replace(/\W+/g, "-")}` : url)];
};

const tweet: Draw = ({ props }) => {
  const url = props.url ?? props[0] ?? "";
  if (/^https:\/\/(?:twitter|x)\.com\//.test(url)) return [link(url)];
  const { id = props[1] ?? props[0], user = props[1] ? props[0] : "i" } = props;
  if (/^\w+\/\d+$/.test(`${user}/${id}`)) return [link(`https://twitter.com/${user}/status/${id}`)];
};

const instagram: Draw = ({ props }) => {
  const id = props.id ?? props[0] ?? "";
  if (/^[\w-]+$/.test(id)) return [link(`https://www.instagram.com/p/${id}/`)];
};

export const BUILT_IN: ReadonlyMap<string, Draw> = new Map(Object.entries(
  {
    comment: ({ sourceText }) => sourceText === undefined ? undefined : [],
    details,
    figure,
    gist,
    highlight: content,
    instagram,
    [MARKDOWNIFY]: content,
    tweet,
    twitter: tweet,
    video,
    vimeo,
    x: tweet,
    youtube,
  } satisfies Record<string, Draw>,
));
