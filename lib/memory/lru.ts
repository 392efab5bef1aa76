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
  const entries = new Map<Key, { value?: Value; weight: number }>();
  let total = 0;
  function get(key: Key): Value | undefined {
    const entry = entries.get(key);
    if (entries.delete(key)) entries.set(key, entry!);
    return entry?.value;
  }
  return {
    get,
    obtain(key, make): Value {
      if (entries.has(key)) return get(key)!;
      const value = make();
      const weight = weigh(value, key);
      if (weight > limit || entries.has(key)) return value;
      entries.set(key, { value, weight });
      total += weight;
      for (const [oldest, entry] of entries) {
        if (total <= limit) break;
        total -= entry.weight;
        entries.delete(oldest);
        // V8 keeps a map's past tables until a full collection, and with them all that they held.
        entry.value = undefined;
      }
      return value;
    },
  };
}
