import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hrefOf } from "../lib/blog/addresses.ts";
import { type Call, type Command, UsageError } from "./command.ts";
import { howToRun, SERVE_HOST, SERVE_PORT } from "./launcher.ts";
import { hintFor } from "./migrate/find.ts";
import { planDraft } from "./new/draft.ts";
import { withoutOutput } from "./output_folder.ts";
import { openSite } from "./site.ts";
import { SITE_OPERAND } from "./site_call.ts";
import { today } from "./starter.ts";
import { messageOf, printable, warn } from "./terminal.ts";

/** `typecase new`: starts a draft among the site's posts. It changes no file that is there. */
export const command: Command = {
  subject: { name: "TITLE", help: "The post's title, in quotes" },
  operand: SITE_OPERAND,
  flags: {},
  run: start,
};

async function start({ subject: title = "", operand: folder = "." }: Call): Promise<void> {
  if (!existsSync(folder)) {
    throw new UsageError(
      `${folder}: no such folder; if it is part of the title, put that in quotes`,
    );
  }
  const hint = hintFor(folder);
  if (hint) warn(hint);
  const site = await openSite({ path: folder, overrides: {}, parser: "default" });
  const files = withoutOutput(site.out, site, await site.readFiles());
  const day = today(site.settings.timeZone);
  const { file, text, output, switches } = planDraft(title, day, site, files);
  const path = join(folder, file);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
  console.log(
    "%s",
    printable(`Created ${path}

To see it, run ${howToRun(folder, "serve", "--drafts")} and open
http://${SERVE_HOST}:${SERVE_PORT}${hrefOf(output, site.settings)}
To publish it, remove ${switches.map((line) => `"${line}"`).join(" and ")}.`),
  );
}
