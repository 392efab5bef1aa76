/** Puts text into XML 1.0 so that a parser reads the same text back. */

/** All but the `Char` production (2.2). With the `u` flag, a lone surrogate matches. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Drops the characters that XML cannot hold, even as references. */
export function dropForbidden(text: string): string {
  return text.replace(FORBIDDEN, "");
}

/** Text for an element. A parser would read a bare carriage return as a line feed (2.11). */
export function escapeXml(text: string): string {
  return dropForbidden(text).replace(/[&<>\r]/g, toReference);
}

/** Text for an attribute in double quotes, where a bare tab or line feed becomes a space (3.3.3). */
export function escapeXmlAttribute(text: string): string {
  return escapeXml(text).replace(/["\t\n]/g, toReference);
}

function toReference(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}
