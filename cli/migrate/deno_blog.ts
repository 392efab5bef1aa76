/** deno_blog. See github.com/denoland/deno_blog. */
import { isMedia } from "../../lib/blog/file_names.ts";
import { feedOption } from "./feeds.ts";
import { identityIn } from "./identity.ts";
import type { Project } from "./project.ts";
import { hasMath, markdownWith } from "./survey.ts";
import type { OldSite, Tool } from "./tool.ts";
import { at, textAt, unique } from "./values.ts";

export const denoBlog: Tool = {
  name: "deno_blog",
  recognise: (project) =>
    project.names().find((name) =>
      /\.[jt]sx?$/.test(name) && project.has("posts") &&
      /^import blog\b[^]*^(?:await )?blog\(/m.test(project.text(name))
    ),
  read,
};

function read(project: Project, file: string): OldSite {
  const code = project.code(file);
  const [[settings] = []] = code.calls(/^blog$/);
  const documents = project.documents("posts");
  const anyPostHas = (key: string): boolean => documents.some(({ fields }) => at(fields, key));
  if (code.calls(/^redirects$/).length && /redirects\(/.test(project.text(file))) {
    project.notes.add(`List the redirects in ${file} under each post's aliases.`);
  }
  if (anyPostHas("cover_html")) {
    project.notes.add("No cover_html is shown. Move it into the text, or name a picture in cover.");
  }
  const footer = [at(settings, "links") ?? []].flat().flatMap((link) => {
    const [title, url] = ["title", "url"].map((key) => textAt(link, key));
    return title && url ? { title, url } : [];
  });
  const media = project.files("", (path) => path === "posts").filter(isMedia);
  return {
    config: {
      ...identityIn(project, [settings]),
      footer,
      contentFolder: project.fromSite("posts"),
      postsFolder: "",
      static: Object.fromEntries(
        unique(media.map((path) => path.split("/")[0])).map((it) => [project.fromSite(it), it]),
      ),
      permalink: "/:file",
      addresses: { field: "pathname", hideExtension: true },
      feed: feedOption([{ format: "atom", path: "feed" }]),
      emoji: true,
      math: hasMath(documents, {}),
      markdown: {
        ...markdownWith({ html: anyPostHas("disable_html_sanitization"), smart: false }),
        allow: anyPostHas("allow_iframes") ? { tags: ["iframe"] } : undefined,
      },
    },
  };
}
