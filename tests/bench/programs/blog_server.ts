/** Serves the site in a folder as a deployment would: `blog_server.ts SITE`. */
import { createBlog } from "@typecase/typecase";
import { openFolder } from "@typecase/typecase/files";
import { highlight } from "@typecase/typecase/highlight";
import { listen } from "./listen.ts";

const blog = createBlog({
  url: "https://example.org/",
  files: await openFolder(Deno.args[0]),
  markdown: { plugins: [highlight()] },
});
listen(blog.fetch);
