/** The least that a server of an index page can do: read every post, and draw the newest ten. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { listen } from "./listen.ts";

const folder = join(Deno.args[0], "posts");
const posts = readdirSync(folder).map((name) => {
  const [, fields, body] = /^---\n([^]*?)\n---\n([^]*)/.exec(
    readFileSync(join(folder, name), "utf8"),
  );
  return { date: /^date: (.*)/m.exec(fields)[1], body };
}).sort((a, b) => a.date < b.date ? 1 : -1);
const markdown = new MarkdownIt({ html: true, linkify: true, typographer: true });
listen(() => new Response(posts.slice(0, 10).map(({ body }) => markdown.render(body)).join("")));
