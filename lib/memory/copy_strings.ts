/**
 * A copy of plain data that shares no memory with the text that it was read from. V8 keeps a whole
 * string alive for the sake of any slice of it, so a title would hold on to its post.
 */
export function copyStrings<T>(value: T): T {
  // It copies a slice of up to 12 characters by itself.
  if (typeof value === "string" && value.length > 12) return JSON.parse(JSON.stringify(value));
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(copyStrings) as T;
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyStrings(copy[key]);
  return copy;
}
