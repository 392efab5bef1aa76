/** A blog as its writer wants to see it: with its errors on the page. */
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hrefOf, MARKDOWN_ENDING, pageOutput } from "../../lib/blog/addresses.ts";
import { replaceBody } from "../../lib/blog/replace_body.ts";
import type { Blog, SiteFile } from "../../lib/blog/types.ts";
import { formatProblem, type Problem } from "../../lib/errors/problem.ts";
import { decodePath } from "../../lib/text/paths.ts";
import { assembleBlog, type Outline } from "../../routes/create_blog.ts";
import { attempt } from "../attempt.ts";
import { decoderFor } from "../encodings/decoder.ts";
import { withoutOutput } from "../output_folder.ts";
import { report } from "../report.ts";
import { openSite } from "../site.ts";
import type { SiteCall } from "../site_call.ts";
import { warn } from "../terminal.ts";
import { heldBackPage } from "./held_back.ts";
import { errorBanner, errorPage, type Reply } from "./replies.ts";

export interface Preview {
  /** Reads the site again, given what has `changed`. Gives the path that it is served under. */
  load(changed?: string[]): Promise<string>;
  answer(request: { method: string; url: string; headers: [string, string][] }): Promise<Reply>;
  /** Fills `buffer` with the next piece of a reply's download. At its end the piece is empty. */
  nextPiece(call: { id: number; buffer: ArrayBuffer }): Promise<Uint8Array<ArrayBuffer>>;
  /** Forgets a download, whether it is whole or not. */
  endDownload(id: number): Promise<void>;
}

export async function createPreview(call: SiteCall): Promise<Preview> {
  const site = await openSite(call);
  const { origin, pathname: prefix } = site.settings.url;
  let blog: Blog;
  let last: { files: SiteFile[]; outline: Outline } | undefined;
  let problems: Problem[] = [];
  const downloads = new Map<number, ReadableStreamBYOBReader>();
  let lastDownload = 0;

  /** Whether a page would be at this path, but for the problem. */
  function belongsAt(path: string, { file }: Problem): boolean {
    return MARKDOWN_ENDING.test(file) &&
      decodePath(path) ===
        decodePath(hrefOf(pageOutput(file, undefined, site.settings), site.settings));
  }

  /** The last files with their new text, if only that has changed. Listing many pictures is slow. */
  function edited(before: SiteFile[], changed: string[]): SiteFile[] | undefined {
    const files = before.slice();
    for (const path of changed) {
      const at = MARKDOWN_ENDING.test(path) ? files.findIndex((file) => file.path === path) : -1;
      const place = join(site.folder, path);
      const content = at >= 0 && attempt(() => lstatSync(place).isFile() && readFileSync(place));
      if (!content) return;
      files[at] = { path, content };
    }
    return changed.length ? files : undefined;
  }

  return {
    async load(changed = []): Promise<string> {
      const before = last;
      // A load that fails or is overtaken leaves nothing to build on.
      last = undefined;
      const known = before && edited(before.files, changed);
      const files = known ?? withoutOutput(site.out, site, await site.readFiles());
      const decode = await decoderFor(files, call.encoding);
      // To give many pictures their addresses is slow, too.
      const isAsPlanned = known?.every((file, at) =>
        file === before!.files[at] ||
        replaceBody(before!.outline.sources, [before!.files[at], file], site.settings, decode)
      );
      let loaded = false;
      problems = [];
      const assembled = assembleBlog({
        ...site.options,
        files,
        onProblem(problem): void {
          problems.push(problem);
          site.options.onProblem?.(problem);
          if (loaded) warn(formatProblem(problem));
        },
      }, { decode, outline: isAsPlanned ? before!.outline : undefined });
      blog = assembled.blog;
      loaded = true;
      last = { files, outline: assembled.outline };
      if (problems.length) warn(report(problems));
      return prefix;
    },

    async answer({ method, url, headers: asked }): Promise<Reply> {
      const address = new URL(origin + (url.startsWith("/") ? url : "/"));
      if (address.pathname === "/" && prefix !== "/") {
        const location = prefix + address.search;
        return { status: 302, headers: { location }, body: new Uint8Array() };
      }
      // The server leaves out the body for HEAD, but needs it for the length. HEAD has no ranges.
      const isHead = method === "HEAD";
      const sent = new Headers(asked.filter(([name]) => !isHead || name !== "range"));
      sent.set("prefer", "no-etag");
      const init = { method: isHead ? "GET" : method, headers: sent };
      const response = await blog.fetch(new Request(address, init));
      const { status } = response;
      const errors = problems.filter(({ kind }) => kind === "error");
      const own = errors.filter((problem) => belongsAt(address.pathname, problem));
      if (status === 500 || (status === 404 && own.length)) {
        return errorPage((own.length ? own : errors).map(formatProblem));
      }
      const notice = status === 404 && last &&
        heldBackPage(address.pathname, last.outline.sources, site.settings, Date.now());
      if (notice) {
        await response.body?.cancel();
        return notice;
      }
      const headers = Object.fromEntries(response.headers);
      const showErrors = errors.length && status !== 206 &&
        headers["content-type"]?.startsWith("text/html");
      const banner = showErrors ? errorBanner(errors.map(formatProblem)) : "";
      // The blog states the length of a body only if it streams it.
      if (headers["content-length"]) {
        downloads.set(++lastDownload, response.body!.getReader({ mode: "byob" }));
        const download = { id: lastDownload, length: Number(headers["content-length"]) };
        return { status, headers, download, body: new TextEncoder().encode(banner) };
      }
      const body = await new Blob([await response.arrayBuffer(), banner]).arrayBuffer();
      return { status, headers, body: new Uint8Array(body) };
    },

    nextPiece: async ({ id, buffer }) =>
      (await downloads.get(id)!.read(new Uint8Array(buffer))).value!,

    async endDownload(id): Promise<void> {
      const reader = downloads.get(id);
      downloads.delete(id);
      await reader?.cancel();
    },
  };
}
