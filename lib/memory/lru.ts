/** A cache that forgets what was used longest ago once its entries weigh more than a limit. */
export interface Lru<Key, Value> {
  /** The value kept for `key`, or else the one that `make` gives, which is then kept. */
  obtain(key: Key, make: () => Value): Value;
  /** The value kept for `key`, if there is one. */
  get(key: Key): Value | undefined;
}

export function createLru<Key, Value>(
  limit: number,
  weigh: (value: Value, key: Key) => number,
): Lru<Key, Value> {
  // A map keeps the order of insertion, so its first entry is the one to forget.
  const entries = new Map<Key, { value: Value; weight: number }>();
  let total = 0;
  const forget = (key: Key): void => {
    total -= entries.get(key)?.weight ?? 0;
    entries.delete(key);
  };
  const lru: Lru<Key, Value> = {
    get: (key) => entries.has(key) ? lru.obtain(key, () => entries.get(key)!.value) : undefined,
    obtain(key, make): Value {
      let entry = entries.get(key);
      if (!entry) {
        const value = make();
        entry = { value, weight: weigh(value, key) };
      }
      forget(key);
      if (entry.weight > limit) return entry.value;
      entries.set(key, entry);
      total += entry.weight;
      while (total > limit) forget(entries.keys().next().value!);
      return entry.value;
    },
  };
  return lru;
}
