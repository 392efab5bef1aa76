/** Gives a site that is made with npm the native parser, which builds it several times as fast. */
import { readFileSync, writeFileSync } from "node:fs";
import { withValue } from "./edit_json.ts";

const NAME = "satteri";
const RANGE = "~0.11.7";
const LISTS = ["dependencies", "devDependencies", "optionalDependencies"];

/** Names it in a package.json that does not. It is optional, since some systems have no binary. */
export function addNativeParser(file: string): void {
  const text = new TextDecoder().decode(readFileSync(file));
  const manifest = JSON.parse(text);
  if (LISTS.some((list) => manifest[list]?.[NAME])) return;
  writeFileSync(file, withValue(text, ["optionalDependencies", NAME], RANGE));
  console.log(`Added ${NAME} to ${file}: run "npm install" for faster builds`);
}
