/** A blog as its writer wants to see it: with its errors on the page. */
import { hrefOf, MARKDOWN_ENDING, pageOutput } from "../../lib/blog/addresses.ts";
import type { Blog } from "../../lib/blog/types.ts";
import { formatProblem, type Problem } from "../../lib/errors/problem.ts";
import { decodePath } from "../../lib/text/paths.ts";
import { assembleBlog } from "../../routes/create_blog.ts";
import { decoderFor } from "../encodings/decoder.ts";
import { withoutOutput } from "../output_folder.ts";
import { report } from "../report.ts";
import { openSite } from "../site.ts";
import type { SiteCall } from "../site_call.ts";
import { warn } from "../terminal.ts";
import { errorBanner, errorPage, type Reply } from "./replies.ts";

export interface Preview {
  /** Reads the site's files afresh, and gives the path that the site is served under. */
  load(): Promise<string>;
  answer(request: { method: string; url: string; headers: [string, string][] }): Promise<Reply>;
}

export async function createPreview(call: SiteCall): Promise<Preview> {
  const site = await openSite(call);
  const { origin, pathname: prefix } = site.settings.url;
  let blog: Blog;
  let problems: Problem[] = [];

  /** Whether a page would be at this path, but for the problem. */
  function belongsAt(path: string, { file }: Problem): boolean {
    return MARKDOWN_ENDING.test(file) &&
      decodePath(path) ===
        decodePath(hrefOf(pageOutput(file, undefined, site.settings), site.settings));
  }

  return {
    async load(): Promise<string> {
      const files = withoutOutput(site.out, site, await site.readFiles());
      const decode = await decoderFor(files, call.encoding);
      let loaded = false;
      problems = [];
      blog = assembleBlog({
        ...site.options,
        files,
        onProblem(problem): void {
          problems.push(problem);
          site.options.onProblem?.(problem);
          if (loaded) warn(formatProblem(problem));
        },
      }, { decode }).blog;
      loaded = true;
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
      const init = method === "HEAD"
        ? { headers: asked.filter(([name]) => name !== "range") }
        : { method, headers: asked };
      const response = await blog.fetch(new Request(address, init));
      const { status } = response;
      const errors = problems.filter(({ kind }) => kind === "error");
      const own = errors.filter((problem) => belongsAt(address.pathname, problem));
      if (status === 500 || (status === 404 && own.length)) {
        return errorPage((own.length ? own : errors).map(formatProblem));
      }
      const headers = Object.fromEntries(response.headers);
      const showErrors = errors.length && status !== 206 &&
        headers["content-type"]?.startsWith("text/html");
      const banner = showErrors ? errorBanner(errors.map(formatProblem)) : "";
      const body = await new Blob([await response.arrayBuffer(), banner]).arrayBuffer();
      return { status, headers, body: new Uint8Array(body) };
    },
  };
}
