import { didYouMean } from "../lib/errors/spelling.ts";
import * as build from "./build.ts";
import { type Command, readCall, UsageError } from "./command.ts";
import { columns, helpFor } from "./help.ts";
import { messageOf, warn } from "./terminal.ts";

/**
 * A command's code is loaded only when it is called, but for `build`. Below a dynamic import, Deno
 * resolves each npm package again for each file that names it, and compiles it without its cache.
 */
const COMMANDS = new Map<string, { summary: string; load(): Promise<{ command: Command }> }>([
  ["init", { summary: "Make a new site", load: () => import("./init.ts") }],
  ["new", { summary: "Start a post, as a draft", load: () => import("./new.ts") }],
  ["serve", { summary: "Show a site while you write it", load: () => import("./serve.ts") }],
  ["build", { summary: "Write a site as static files", load: () => Promise.resolve(build) }],
  ["convert", {
    summary: "Write a Markdown file in another format",
    load: () => import("./convert.ts"),
  }],
]);

const OVERVIEW = `Usage: typecase COMMAND [options]

Commands:
${columns([...COMMANDS].map(([name, { summary }]) => [name, summary]))}

Run "typecase COMMAND --help" for a command's options.`;

/** Runs the command that the arguments name, and gives its exit status. */
export async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    warn(OVERVIEW);
    return 2;
  }
  if (["help", "--help", "-h"].includes(name)) {
    if (args.length) return await dispatch([args[0], "--help"]);
    console.log(OVERVIEW);
    return 0;
  }
  const entry = COMMANDS.get(name);
  try {
    if (!entry) {
      throw new UsageError(`unknown command "${name}"${didYouMean(name, COMMANDS.keys())}`);
    }
    const { command } = await entry.load();
    const call = readCall(args, command);
    if (call === "help") console.log(helpFor(name, entry.summary, command));
    else await command.run(call);
    return 0;
  } catch (error) {
    warn(`typecase: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    warn(`Run "typecase ${entry ? `${name} ` : ""}--help" for usage.`);
    return 2;
  }
}
