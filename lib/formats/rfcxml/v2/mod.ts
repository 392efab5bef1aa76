/** Version 2 is made out of version 3, so the two cannot differ in what they say. */
import type { Input } from "../../../transforms/finished.ts";
import { childrenOf, type Element, make, onLines, readElement, writeContent } from "../elements.ts";
import { DECLARATION, lines } from "../markup.ts";
import { reporterOf, type RfcXmlOptions, toRfcXml } from "../mod.ts";
import { contextOf, settleTargets } from "./context.ts";
import { withEntities } from "./entities.ts";
import { frontOf, instructionsOf, rfcAttributes } from "./front.ts";
import { referencesOf } from "./references.ts";
import { contentOf } from "./sections.ts";

/**
 * Writes Mmark as RFC XML version 2 (RFC 7749). What that cannot express keeps its text. Your own
 * handlers write version 3, as for `toRfcXml`.
 *
 * ```ts
 * import { toRfcXml2 } from "@typecase/typecase/formats";
 *
 * toRfcXml2("Wait *here*.", { fragment: true }); // '<t>Wait <spanx style="emph">here</spanx>.</t>\n'
 * ```
 */
export function toRfcXml2(input: Input, options: RfcXmlOptions = {}): string {
  const xml = toRfcXml(input, options);
  const root = read(options.fragment ? `<middle>${xml}</middle>` : xml);
  const context = contextOf(root, reporterOf(options));
  if (options.fragment) {
    const content = contentOf(root, context);
    settleTargets(content, context);
    return content.map((element) => `${writeContent(element)}\n`).join("");
  }
  const parts = childrenOf(root, "front", "middle", "back").map((part) => {
    if (part.name === "front") return frontOf(part, context);
    return make(
      part.name,
      {},
      onLines([...referencesOf(part, context), ...contentOf(part, context)]),
    );
  });
  settleTargets(parts, context);
  const rfc = writeContent(make("rfc", rfcAttributes(root, context), onLines(parts)));
  const { doctype, body } = withEntities(rfc);
  return `${lines([DECLARATION, doctype, ...instructionsOf(root), body])}\n`;
}

/** Only a caller's handler can have written XML that is not well-formed. */
function read(xml: string): Element {
  try {
    return readElement(xml);
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    throw new Error(`cannot read the XML that the handlers wrote: ${cause}`, { cause: error });
  }
}
