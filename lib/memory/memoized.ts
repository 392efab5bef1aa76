/** Makes each value once, and keeps all of them for as long as the function lives. */
export function memoized<Key = void, Value = unknown>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key)!;
}
