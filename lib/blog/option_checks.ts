/** The errors for a blog's options. */
import { isInside } from "../text/paths.ts";

export function refuse(option: string, wanted: string, received: unknown): never {
  throw new TypeError(`${option} must be ${wanted}, but received ${JSON.stringify(received)}`);
}

/** A path in an option, with no slash at either end. `""` stands for the site folder itself. */
export function pathIn(option: string, given: string): string {
  const path = String(given).split(/[/\\]/).filter((name) => name && name !== ".").join("/");
  if (path !== "" && !isInside(path)) refuse(option, "a folder inside the site", given);
  return path.normalize("NFC");
}

export function checkTimeZone(option: string, timeZone: string | undefined): string | undefined {
  try {
    if (timeZone !== undefined && timeZone !== "UTC") new Intl.DateTimeFormat("en", { timeZone });
    return timeZone;
  } catch {
    return refuse(option, 'a time zone such as "Asia/Tokyo"', timeZone);
  }
}
