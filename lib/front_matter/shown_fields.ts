/** Fields that only change how a post is shown. Sites use their names freely, so none is an error. */

export const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;

export function shownFields(
  fields: Record<string, unknown>,
): { subtitle?: string; language?: string } {
  const textOf = (value: unknown): string =>
    typeof value === "string" || typeof value === "number" ? `${value}`.trim() : "";
  const subtitle = textOf(fields.subtitle);
  const language = textOf(fields.lang).replace("_", "-");
  return { ...subtitle && { subtitle }, ...LANGUAGE_TAG.test(language) && { language } };
}
