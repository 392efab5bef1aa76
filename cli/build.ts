import { relative, resolve } from "node:path";
import process from "node:process";
import type { Problem } from "../lib/errors/problem.ts";
import { BuildError } from "../lib/files/build_error.ts";
import { type FileMaker, writeFiles } from "../lib/files/write_files.ts";
import { decodePath } from "../lib/text/paths.ts";
import { assembleBlog } from "../routes/create_blog.ts";
import { openStore } from "./cache/disk_store.ts";
import { keptPhotos } from "./cache/photos.ts";
import { writtenPages } from "./cache/written.ts";
import { type Call, type Command, UsageError } from "./command.ts";
import { decoderFor } from "./encodings/decoder.ts";
import { hintFor } from "./migrate/find.ts";
import { objectionTo, withoutOutput } from "./output_folder.ts";
import { report, tally } from "./report.ts";
import { openSite } from "./site.ts";
import { readSiteCall, SITE_FLAGS, SITE_OPERAND } from "./site_call.ts";
import { counted, progressOn, warn } from "./terminal.ts";

/** `typecase build`: writes the site to a folder. */
export const command: Command = {
  operand: SITE_OPERAND,
  flags: {
    out: { value: "DIR", help: "The folder to write (default: dist, in the site's folder)" },
    ...SITE_FLAGS,
    strict: { help: "Fail on broken links, removed markup and warnings too" },
    verbose: { help: "List every problem, however many there are" },
    "no-cache": { help: "Neither read nor write the cache of earlier builds" },
  },
  run: build,
};

async function build(call: Call): Promise<void> {
  const started = performance.now();
  const { values, switches } = call;
  const siteCall = await readSiteCall(call);
  const site = await openSite(siteCall);
  const hint = hintFor(site.folder);
  if (hint) warn(hint);
  const out = values.out ? resolve(values.out) : site.out;
  const shownOut = values.out ?? shortPath(out);
  const files = await site.readFiles();
  const objection = objectionTo(out, site, files);
  if (objection) {
    const message = `the output folder ${shownOut} ${objection}; choose another with --out`;
    throw values.out ? new UsageError(message) : new Error(message);
  }

  const mayKeep = !switches.has("no-cache");
  const kept = site.photos && mayKeep ? keptPhotos(site.photos, site.folder, out) : undefined;
  const store = site.cacheKey && mayKeep ? openStore(site.folder, out, site.cacheKey) : undefined;
  const { blog, hidden, hints, fileAt, keyAt } = assembleBlog({
    ...site.options,
    photos: kept ?? site.photos,
    files: withoutOutput(out, site, files),
    // Problems are not logged as they are met, since the report at the end lists them all.
    onProblem: site.options.onProblem ?? (() => {}),
  }, {
    store,
    build: { hasOwnCode: site.cacheKey === undefined },
    decode: await decoderFor(files, siteCall.encoding),
  });
  const written = store && writtenPages(keyAt, store, out);
  const make: FileMaker = async (path) => {
    const output = decodePath(path);
    return written?.has(output) ? undefined : await fileAt(output);
  };
  const progress = progressOn(process.stderr);
  const show = (found: Problem[]): void => {
    const problems = [...found, ...hints()];
    if (problems.length) warn(report(problems, { verbose: switches.has("verbose") }));
  };
  const result = await writeFiles(blog, make, out, {
    strict: switches.has("strict"),
    onProgress: progress.show,
  }).finally(progress.clear).catch((error) => {
    if (!(error instanceof BuildError)) throw error;
    store?.close();
    show(error.problems);
    const errors = error.problems.filter(({ kind }) => kind === "error");
    const why = errors.length
      ? `the site has ${tally(errors)}`
      : `--strict is on and the site has ${tally(error.problems)}`;
    throw new Error(`nothing was written, since ${why}`);
  });

  written?.remember();
  store?.close();
  store?.prune();
  kept?.prune();
  show(result.problems);
  if (!site.hasUrl) {
    warn(
      `The site has no URL, so feeds and canonical links point at ${site.settings.url}.\n` +
        "Before you publish, give --url, or set url in the config file.",
    );
  }
  if (hidden.length) {
    const list = switches.has("verbose") ? `:\n${hidden.join("\n")}` : "; --verbose lists them";
    console.log(`Left out ${counted(hidden.length, "hidden file")}${list}`);
  }
  const seconds = ((performance.now() - started) / 1000).toFixed(2);
  console.log(
    `Wrote ${counted(result.files, "file")} (${counted(blog.posts.length, "post")}) ` +
      `to ${shownOut} in ${seconds} s`,
  );
}

function shortPath(path: string): string {
  const way = relative(".", path) || ".";
  return way.startsWith("..") ? path : way;
}
