import { createClaims } from "../../../transforms/ids.ts";
import { lines } from "../markup.ts";

/**
 * Tools for version 2 know no XInclude, so each include becomes an external entity. `xml` has no
 * CDATA, so whatever looks like a tag in it is one.
 */
export function withEntities(xml: string): { doctype: string; body: string } {
  const claim = createClaims();
  const declarations: string[] = [];
  const body = xml.replace(/<xi:include href="([^"]*)"\/>/g, (_, href: string) => {
    const file = href.replace(/^.*\/(?:reference\.)?|\.xml$/g, "");
    const name = claim(`reference.${file.replace(/[^\w.-]/g, "-")}`);
    declarations.push(`<!ENTITY ${name} SYSTEM "${href}">`);
    return `&${name};`;
  });
  return {
    doctype: declarations.length ? lines(["<!DOCTYPE rfc [", ...declarations, "]>"]) : "",
    body,
  };
}
