import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

/** Runs a program to its end, and returns what it printed. */
export async function run(program, args, options) {
  const { code, stdout, stderr } = await new Deno.Command(program, { args, ...options }).output();
  assert.equal(code, 0, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

/**
 * Starts a server, learns its port from what it prints, and stops it after `use`. That gets its
 * origin, and a function that gives what it has written to stderr.
 */
export async function withServer(program, args, { port, ...options }, use) {
  const piped = { stdin: "null", stdout: "piped", stderr: "piped" };
  const child = new Deno.Command(program, { args, ...piped, ...options }).spawn();
  const listening = Promise.withResolvers();
  let log = "", errors = "";
  const ended = Promise.all([child.stdout, child.stderr].map(async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      if (stream === child.stderr) errors += text;
      const match = port.exec(log += text);
      if (match) listening.resolve(`http://127.0.0.1:${match[1]}`);
    }
  })).then(() => listening.reject(new Error(`${program} ended before it listened:\n${log}`)));
  const origin = await listening.promise;
  try {
    await use(origin, () => errors);
  } finally {
    child.kill("SIGKILL");
    await Promise.all([child.status, ended]);
  }
}

/** Asks the server for each file of a static build, and returns the names that it compared. */
export async function assertServesFolder(base, folder) {
  const names = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
  for (const name of names) {
    const response = await fetch(new URL(name, base), { redirect: "manual" });
    // Latin-1 keeps every byte, and gives a readable difference.
    const served = Buffer.from(await response.arrayBuffer()).toString("latin1");
    assert.deepEqual({ [name]: served }, { [name]: readFileSync(join(folder, name), "latin1") });
  }
  return names;
}
