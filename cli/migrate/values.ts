/** Takes what it can from another tool's settings, which may have any shape. */

export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value at a path such as `params.author.name`. Letter case does not count, as in Hugo. */
export function at(table: unknown, path: string): unknown {
  return path.toLowerCase().split(".").reduce(
    (parent, name) => entriesAt(parent).findLast(([key]) => key.toLowerCase() === name)?.[1],
    table,
  );
}

export function entriesAt(table: unknown, path?: string): [string, unknown][] {
  const value = path ? at(table, path) : table;
  return isTable(value) ? Object.entries(value) : [];
}

/** The texts at a path that holds one, or a list. */
export function textsAt(table: unknown, path: string): string[] {
  return [at(table, path)].flat()
    .flatMap((item) => /^(?:string|number)$/.test(typeof item) ? String(item).trim() || [] : []);
}

/** The first text at any of these paths. */
export function textAt(table: unknown, ...paths: string[]): string | undefined {
  return paths.flatMap((path) => textsAt(table, path))[0];
}

/** Hugo also takes `"true"`. */
export function isOn(table: unknown, path: string, byDefault = false): boolean {
  return String(at(table, path) ?? byDefault) === "true";
}

/** Joins tables at every depth. The later value wins. */
export function merged(far: unknown, near: unknown): Table {
  const joined = new Map(entriesAt(far));
  for (const [key, value] of entriesAt(near)) {
    joined.set(key, isTable(value) ? merged(joined.get(key), value) : value);
  }
  return Object.fromEntries(joined);
}

export function unique<T>(items: T[]): T[] {
  return [...new Set(items)];
}
