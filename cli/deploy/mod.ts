/** `init --deploy`: makes a site's folder hold all that Deno Deploy needs to run it. */
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { COPY, planCopy } from "./copy.ts";
import { planDenoJson } from "./deno_json.ts";

/** Without the last two, a rule such as `.*` or `lib/` in any ignore file would hide the copy. */
const GIT_RULES = ["node_modules/", `!/${COPY}/`, `!/${COPY}/**`];

/** Makes every check, and changes nothing. It gives the step that does the work. */
export function planDeployment(site: string): () => void {
  const copy = planCopy(site);
  const configure = planDenoJson(site);
  return () => {
    copy();
    addGitRules(site);
    configure();
  };
}

function addGitRules(site: string): void {
  const file = join(site, ".gitignore");
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  const missing = GIT_RULES.filter((rule) => !text.split(/\r?\n/).includes(rule));
  if (!missing.length) return;
  appendFileSync(file, `${/[^\n]$/.test(text) ? "\n" : ""}${missing.join("\n")}\n`);
  console.log(`Added to ${file}: ${missing.join(" ")}`);
}
