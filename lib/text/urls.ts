/** What can be told of a URL as it is written, with no base to resolve it against. */

/** A browser skips leading controls and spaces, and any tab or line break (URL, 4.4). */
export function asBrowsersRead(url: string): string {
  // deno-lint-ignore no-control-regex
  return url.replace(/^[\x00-\x20]+|[\t\n\r]/g, "");
}

/** In lower case, and without its colon (RFC 3986, 3.1). */
export function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url)?.[1].toLowerCase();
}

/** Whether a URL is more than a path. Browsers take a backslash before a host for a slash. */
export function hasSchemeOrHost(url: string): boolean {
  return schemeOf(url) !== undefined || /^[/\\]{2}/.test(url);
}
