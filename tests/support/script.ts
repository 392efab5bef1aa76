import assert from "node:assert/strict";
import { parse } from "parse5";
import { elementsIn } from "./html.ts";

const SCRIPT_TAG = /(?:^|:)(?:script|style|object|embed|base|animate|set|template|noscript|xmp)$/;
const URL_ATTRIBUTE = /^(?:href|src|action|formaction|poster|data|cite|ping|srcset)$/;

/** All that could run script in a page, as a browser reads it. It shares no list with the library. */
export function scriptIn(html) {
  return elementsIn(parse(html)).flatMap(({ tagName, attrs, parentNode, childNodes }) => {
    const isData = parentNode.tagName === "head" && attrs[0]?.value === "application/ld+json";
    if (isData && JSON.parse(childNodes[0].value)) return [];
    const isStray = /^(?:meta|link)$/.test(tagName) && parentNode.tagName !== "head";
    const bad = attrs.filter(({ name, value }) =>
      /^(?:on|srcdoc$|f-partial$)/i.test(name) ||
      (name === "style" && /(?:java|vb)script:/i.test(value)) ||
      (URL_ATTRIBUTE.test(name) && urlsIn(name, value).some((url) => isUnsafe(url, tagName)))
    );
    const tags = SCRIPT_TAG.test(tagName) || isStray ? [`<${tagName}>`] : [];
    return [...tags, ...bad.map(({ name, value }) => `${name}="${value}"`)];
  });
}

export function assertNoScript(html) {
  assert.deepEqual(scriptIn(html), [], html);
}

function urlsIn(name, value) {
  return name === "srcset" || name === "ping" ? value.split(/,?\s+/) : [value];
}

function isUnsafe(written, tag) {
  const url = URL.parse(written, "https://example.org/");
  if (url?.protocol !== "data:") return /^(?:javascript|vbscript|file|blob):/.test(url?.protocol);
  return /^(?:a|iframe)$/.test(tag) || !url.pathname.startsWith("image/png");
}
