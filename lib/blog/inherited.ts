/** Adds the fields that a post gets from its folder's data, Jekyll's `defaults` or a cascade. */
import { type Field, keyOf } from "../front_matter/fields.ts";

/** Those that bear on a post's address and on the lists that it is in. */
const INHERITED = /^(?:permalink|url|eleventycomputed|date|tags|categories|category|authors?)$/;

/** Later tables win over earlier ones, and the post's own fields over all. Tags add up. */
export function withInherited(own: Field[], tables: Record<string, unknown>[]): Field[] {
  const handed = tables.flatMap(Object.entries).filter(([key]) => INHERITED.test(key))
    .map(([key, value]): Field => ({ key, value, written: value, line: 1 }));
  if (!handed.length) return own;
  const fields = new Map<string, Field>();
  for (const field of [...handed, ...own]) {
    const key = keyOf(field.key);
    const earlier = key === "tags" ? fields.get(key) : undefined;
    const sum = earlier && [earlier.written, field.written].flat();
    fields.set(key, sum ? { ...field, value: sum, written: sum } : field);
  }
  return [...fields.values()];
}
