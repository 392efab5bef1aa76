/** Reads the title block's fields, which are whatever the author wrote. */

/** A table of the title block. */
export type Fields = Record<string, unknown>;

export function textsIn(value: unknown): string[] {
  return [value].flat(2).filter((one) => typeof one === "number" || typeof one === "string")
    .map(String).filter((text) => text.trim());
}

export function textIn(value: unknown): string | undefined {
  return textsIn(value).join(", ") || undefined;
}

export function tablesIn(value: unknown): Fields[] {
  return [value].flat().filter((one): one is Fields => typeof one === "object" && one !== null);
}
