/** Finds the Liquid tags and shortcodes that a post would show as text. */
import type { Plugin } from "../../options/options.ts";
import { countLines } from "../../text/lines.ts";
import { walk } from "../../tree/walk.ts";

const OPENER = /\{[{%]/;

/** The rest of a tag, which may span lines but not paragraphs. */
const REST = String.raw`(?:[^\n]|\n(?!\s*\n)){0,2000}?`;
const VALUE = String
  .raw`[a-z_][\w-]*(?:\.[\w-]+|\[[^\]\n]{1,80}\])*|"[^"\n]{0,300}"|'[^'\n]{0,300}'`;

const TAGS = [
  String.raw`\{%-?\s*(?<liquid>[a-z_]\w*)${REST}%\}`,
  String.raw`\{\{[<%](?:/\*)?\s*(?<hugo>/?\s*[a-z_][\w./-]*)${REST}[>%]\}\}`,
  String.raw`\{\{-?\s*(?<zola>[a-z_]\w*)\((?:\s*\w+\s*=${REST}|\s*)\)\s*-?\}\}`,
  String.raw`\{\{-?\s*(?<value>${VALUE})\s*(?:\|>?\s*[a-z]${REST})?-?\}\}`,
];

/** Where braces mean something else: raw code, comments, and math, which may be switched off. */
const LITERAL = [
  String.raw`<!--[^]{0,10000}?-->`,
  String.raw`<(?<raw>code|pre|kbd|samp|tt|script|style|textarea)\b[^]{0,10000}?</\k<raw>>`,
  String.raw`\$\$${REST}\$\$|\$[^\s$](?:[^$\n]{0,500}[^\s$])?\$(?!\d)`,
  String.raw`\\\(${REST}\\\)|\\\[${REST}\\\]|\\begin\{${REST}\\end\{`,
  String.raw`[\\$]\{+`,
];

const SCAN = new RegExp([...TAGS, ...LITERAL].join("|"), "gi");

/**
 * A last plugin, which reports each tag in `text` that the others have left in the tree. The tags
 * are sought in the text, since Markdown takes one apart at a `_`, a `<` or a quote.
 */
export function templateCheck(
  text: string,
  report: (message: string, line: number) => void,
): Plugin[] {
  if (!OPENER.test(text)) return [];
  const transform: Plugin["transform"] = (tree) => {
    const prose = text.split("");
    const isLeft = new Uint8Array(text.length);
    const ranges = new Map<object | undefined, [number, number]>();
    walk(tree, (node, parent) => {
      const { start, end } = node.position ?? {};
      const own = start?.offset === undefined ? undefined : [start.offset, end?.offset ?? 0];
      const [from, to] = own ?? ranges.get(parent) ?? [0, text.length];
      ranges.set(node, [from, to]);
      if (/^(?:code|inlineCode|math|inlineMath)$/.test(node.type)) {
        if (own) prose.fill(" ", from, to);
        return;
      }
      const { value, url, alt, title } = node as unknown as Record<string, unknown>;
      if (OPENER.test([value, url, alt, title].join(" "))) isLeft.fill(1, from, to);
    });
    let [line, counted] = [1, 0];
    for (const { name, index } of tagsIn(prose.join(""))) {
      if (!isLeft[index]) continue;
      line += countLines(text.slice(counted, index));
      counted = index;
      report(
        `${name} is left as text, since Liquid tags and shortcodes are not run; ` +
          "to run them, set shortcodes: true in the config or add the shortcodes() plugin",
        line,
      );
    }
  };
  return [{ transform }];
}

/** Each tag without its arguments. One that closes another is no news, nor what `raw` holds. */
function* tagsIn(prose: string): Generator<{ name: string; index: number }> {
  const seen = new Set<string>();
  let isRaw = false;
  for (const { 0: whole, index, groups } of prose.matchAll(SCAN)) {
    const { liquid, hugo, zola, value } = groups!;
    const word = liquid ?? hugo ?? zola ?? value;
    if (liquid === "endraw") isRaw = false;
    if (!word || isRaw) continue;
    isRaw = liquid === "raw";
    // `{{a}}` and `{{ x }}` are more often sets or placeholders.
    if (value && !/^\{\{-?\s+\S{3}|[.|]/.test(whole.replace(/\s*-?\}\}$/, ""))) continue;
    const closes = /^(?:end|\/\s*)(.*)/.exec(liquid ?? hugo ?? "")?.[1];
    if (closes !== undefined && (seen.has(closes) || (closes === "" && seen.size))) continue;
    seen.add(word);
    const name = liquid
      ? `{% ${liquid} %}`
      : hugo
      ? `{{${whole[2]} ${hugo} ${whole.at(-3)}}}`
      : `{{ ${zola ? `${zola}()` : value} }}`;
    yield { name, index };
  }
}
