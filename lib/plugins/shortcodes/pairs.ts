import type { Tag } from "./scan.ts";

type Side = Partial<Pick<Tag, "syntax" | "name" | "side">>;

/** The tag that closes each opening one. A tag that is never closed stands alone. */
export function pairUp<T extends Side>(tags: T[]): Map<T, T> {
  // Zola's `{% end %}` has no name.
  const keyOf = ({ syntax, name }: T): string => syntax === "zola" ? "" : `${syntax} ${name}`;
  const pairs = new Map<T, T>();
  const open: T[] = [];
  const waiting = new Map<string, number>();
  const count = (tag: T, step: number): unknown =>
    waiting.set(keyOf(tag), (waiting.get(keyOf(tag)) ?? 0) + step);
  for (const tag of tags) {
    if (tag.side === "opens") {
      open.push(tag);
      count(tag, 1);
    }
    while (tag.side === "closes" && waiting.get(keyOf(tag))) {
      const last = open.pop()!;
      count(last, -1);
      if (keyOf(last) !== keyOf(tag)) continue;
      pairs.set(last, tag);
      break;
    }
  }
  return pairs;
}
