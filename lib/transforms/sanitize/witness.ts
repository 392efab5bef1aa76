/**
 * Says what finishing removes, and which setting would keep it. A render that has no one to tell
 * does none of this, and a browser does not load it.
 *
 * @module
 */
import type { Options } from "../../options/options.ts";
import type { Node } from "../../tree/nodes.ts";
import { type Removal, type Report, TRUST, type Witness } from "../removal.ts";
import { bringsAttributes, SCHEMES } from "./allow_list.ts";
import { readAllowance } from "./allowance.ts";
import { isOnlyStyling, linkToEmbed } from "./remains.ts";
import { clobbersDocument, isScriptAttribute, isScriptScheme } from "./script.ts";

/** Each removal is reported with the narrowest setting. With `linkEmbeds`, an embed leaves a link. */
export function createWitness(options: Options, report: Report, linkEmbeds = false): Witness {
  const allowance = readAllowance(options);
  const allow = options.untrusted ? undefined : options.allow;

  /** The `allow` option that keeps these too, beside all that it keeps already. */
  function widen(tag: string, names: string[], withTag = false): Pick<Options, "allow"> {
    const { tags = [], attributes = {} } = allow ?? {};
    const wider = { ...allow };
    if (withTag) wider.tags = [...tags, tag];
    const own = Object.hasOwn(attributes, tag) ? attributes[tag] : [];
    if (names.length) wider.attributes = { ...attributes, [tag]: [...own, ...names] };
    return { allow: wider };
  }

  /** The attributes that a tag would still lose if it were allowed. */
  function unlistedIn({ properties = {} }: Node, tag: string): string[] {
    return Object.keys(properties).filter((name) =>
      !allowance.hasAttribute(tag, name) && !isScriptAttribute(name, properties[name])
    );
  }

  function tell(node: Node, what: string, remedy: Removal["remedy"]): void {
    report({ what, remedy, line: node.position?.start.line });
  }

  return {
    report,
    tag(node, tag, needed, inDrawing): void {
      const names = !needed || bringsAttributes(needed) ? [] : unlistedIn(node, tag.toLowerCase());
      report({
        what: `the tag <${tag}>`,
        remedy: needed ? widen(needed, names, true) : TRUST,
        line: node.position?.start.line,
        ...(node.type !== "element" || inDrawing || isOnlyStyling(node)) && { cosmetic: true },
      });
    },
    attribute(node, tag, name, value): void {
      const lower = name.toLowerCase();
      report({
        what: `the attribute ${name}`,
        remedy: isScriptAttribute(lower, value) || clobbersDocument(tag, lower)
          ? TRUST
          : widen(tag, [lower]),
        line: node.position?.start.line,
        cosmetic: true,
      });
    },
    scheme(node, scheme): void {
      const schemes = [...options.schemes ?? SCHEMES, scheme];
      const remedy = isScriptScheme(scheme, node) ? TRUST : { schemes };
      tell(node, `a URL with the scheme "${scheme}:"`, remedy);
    },
    host: (node, url) => tell(node, `the URL "${url}"`, "use a valid host name after the //"),
    footnote(node, isRepeated): void {
      const remedy = isRepeated ? "give it a name of its own" : "cite it";
      tell(node, `the footnote [^${node.identifier}]`, remedy);
    },
    cell(row): void {
      const remedy = "add a column to the header, or write each | that is text as \\|";
      tell(row, "a cell beyond the table's last column", remedy);
    },
    standIn: (element, parent) => linkEmbeds ? linkToEmbed(element, parent) : [],
  };
}
