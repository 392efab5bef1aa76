import { resolvePath } from "../../../text/paths.ts";

/** The path of the file that `name` means in the file at `from`, with `.` and `..` worked out. */
export function includedPath(from: string, name: string): string {
  const whole = name.startsWith("/") ? name : from.slice(0, from.lastIndexOf("/") + 1) + name;
  return (whole.startsWith("/") ? "/" : "") + resolvePath("", whole) || ".";
}

/** A file's ending without its dot, if it can name a language. */
export function extensionOf(path: string): string {
  return /[^/]\.([\w+#-]+)$/.exec(path)?.[1] ?? "";
}
