const TOKEN = /\*\*\/|\*\*|\[[!^]?[\w.-]+\]|\{[^{}]*\}|[^]/g;

/**
 * Tests whole paths against a pattern with `*`, `**`, `?`, `[a-z]` and `{a,b}`. With `deep`, a `*`
 * takes slashes too, as in Jekyll and Zola.
 */
export function glob(pattern: string, { deep = false } = {}): (path: string) => boolean {
  const one = deep ? "." : "[^/]";
  const translate = (part: string): string =>
    part.replace(TOKEN, (token) => {
      if (token === "**/") return "(?:.*/)?";
      if (token === "**") return ".*";
      if (token === "*") return `${one}*`;
      if (token === "?") return one;
      if (token.length === 1) return token.replace(/[$()+.[\\\]^{|}]/, "\\$&");
      if (token[0] === "[") return token.replace("!", "^");
      return `(?:${token.slice(1, -1).split(",").map(translate).join("|")})`;
    });
  const expression = new RegExp(`^${translate(pattern.normalize("NFC"))}$`, "s");
  return (path) => expression.test(path);
}

/** Widens a test to all that lies in the folders that pass it. */
export function orBelow(test: (path: string) => boolean): (path: string) => boolean {
  return (path) =>
    path.split("/").some((_, last, names) => test(names.slice(0, last + 1).join("/")));
}

/** A path as people write it in settings, without `./` or a slash at either end. */
export function bare(path: string): string {
  return path.trim().replace(/^\.?\/|\/$/g, "");
}
