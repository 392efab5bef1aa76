import type { ExternalLinks } from "../options/options.ts";
import type { Link } from "../tree/nodes.ts";

/** Gives `rel` and `target` to a link that was written with another site's host. */
export function markIfExternal(link: Link, url: string, rules: ExternalLinks): void {
  const { rel = [], target, except = [] } = rules;
  if (!/^(?:https?:|[/\\]{2})/i.test(url)) return;
  const absolute = url.replace(/^(?=[/\\])/, "https:");
  if (URL.canParse(absolute) && except.includes(new URL(absolute).hostname)) return;
  const properties = link.properties ??= {};
  const relations = new Set([...properties.rel?.match(/\S+/g) ?? [], ...[rel].flat()]);
  if (relations.size) properties.rel = [...relations].join(" ");
  if (target) properties.target = target;
}
