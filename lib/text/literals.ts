/** Reads the literals in JavaScript or TypeScript. It runs nothing: all else is `undefined`. */

type Table = Record<string, unknown>;

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
    /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/,
    // Where a value may start, a slash starts a regular expression.
    /\/(?<=[(,=:!&|?]\s{0,20}\/)(?:\\.|\[[^\]\n]*\]|[^/\\\n[])+\//,
    /-?\d+\.\d+|[\w$]+|\S/,
  ].map(({ source }) => source).join("|"),
  "g",
);

const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/gi;

/** Deeper values are passed over. */
const MAX_DEPTH = 20;

export interface Code {
  /** The arguments of each call of a function or method whose name matches. */
  calls(name: RegExp): unknown[][];
  /** Each literal that follows `key:` or `key =`. */
  values(key: string): unknown[];
  /** Whether a name or a string matches. Comments do not count. */
  mentions(pattern: RegExp): boolean;
  /** What a data file exports, or its function returns. */
  exported(): Table;
}

export function readCode(source: string): Code {
  const tokens = tokensOf(source);
  const places = (test: (token: string, next: string) => boolean): number[] =>
    tokens.flatMap((token, index) => test(token, tokens[index + 1] ?? "") ? index : []);
  const values = (key: string): unknown[] =>
    places((token, next) => (stringIn(token) ?? token) === key && /^[:=]$/.test(next))
      .map((index) => valueOf(expressionAt(tokens, index + 2)))
      .filter((value) => value !== undefined);
  return {
    calls: (name) =>
      places((token, next) => next === "(" && name.test(token))
        .map((index) => itemsAt(tokens, index + 1).map((item) => valueOf(item))),
    values,
    mentions: (pattern) => tokens.some((token) => pattern.test(token)),
    exported(): Table {
      const [start] = places((token, next) =>
        /^(?:default|=|return|\()$/.test(token) && next === "{"
      );
      const named = places((token, next) => token === "export" && next === "const")
        .map((index) => [tokens[index + 2], values(tokens[index + 2])[0]]);
      return named.length || start === undefined
        ? Object.fromEntries(named)
        : tableOf(itemsAt(tokens, start + 1), 0);
    },
  };
}

/** The data in `{ a: 1 }` or `const a = 1;`, or nothing if the source holds anything but literals. */
export function readLiterals(source: string): Table | undefined {
  const tokens = tokensOf(source);
  const asObject = tokens[0] === "{" ? tokens : [
    "{",
    ...tokens.flatMap((it) => it === "const" ? "," : it === "=" ? ":" : it === ";" ? [] : it),
    "}",
  ];
  const table = valueOf(asObject) as Table;
  const isWhole = (value: unknown): boolean =>
    typeof value === "object" ? Object.values(value!).every(isWhole) : value !== undefined;
  return isWhole(table) ? table : undefined;
}

function tokensOf(source: string): string[] {
  return (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
}

/** The tokens up to the comma, bracket or statement that ends an expression. */
function expressionAt(tokens: string[], start: number): string[] {
  let end = start;
  for (let depth = 0; end < tokens.length; end++) {
    if (depth === 0 && /^(?:[,;)\]}]|export|const|return)$/.test(tokens[end])) break;
    if (/^[([{]$/.test(tokens[end])) depth++;
    else if (/^[)\]}]$/.test(tokens[end])) depth--;
  }
  return tokens.slice(start, end);
}

/** The expressions within the bracket that opens at `open`. */
function itemsAt(tokens: string[], open: number): string[][] {
  const items: string[][] = [];
  let index = open;
  do {
    const item = expressionAt(tokens, index + 1);
    if (item.length) items.push(item);
    index += item.length + 1;
  } while (tokens[index] === ",");
  return items;
}

function valueOf(tokens: string[], depth = 0): unknown {
  const [first, second] = tokens;
  if (depth > MAX_DEPTH) return;
  if (tokens.length === 1) {
    return /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(first)
      ? JSON.parse(first)
      : stringIn(first);
  }
  if (first === "{") return tableOf(itemsAt(tokens, 0), depth);
  if (first === "[" && tokens.at(-1) === "]") {
    return itemsAt(tokens, 0).map((item) => valueOf(item, depth + 1));
  }
  if (first === "new" && second === "URL") return valueOf(itemsAt(tokens, 2)[0] ?? [], depth + 1);
}

function tableOf(items: string[][], depth: number): Table {
  return Object.fromEntries(
    items.map(([key, colon, ...value]) => [
      stringIn(key) ?? key,
      colon === ":" ? valueOf(value, depth + 1) : undefined,
    ]),
  );
}

function stringIn(token: string): string | undefined {
  if (!/^["'`][^]/.test(token) || /^`[^]*\$\{/.test(token)) return;
  return token.slice(1, -1).replace(ESCAPE, (_, long, short, byte, char) => {
    if (char) return ({ n: "\n", r: "\r", t: "\t" })[char as string] ?? char;
    return String.fromCodePoint(parseInt(long ?? short ?? byte, 16));
  });
}
