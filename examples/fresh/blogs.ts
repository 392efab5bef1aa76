/** The same posts, published in two ways. A real site would pick one. */
import { createBlog } from "@typecase/typecase";
import { openFolder } from "@typecase/typecase/files";
import LikeButton from "./islands/LikeButton.tsx";

const ORIGIN = "https://example.org";

// From the working directory, not `import.meta.url`: Fresh's build moves this module to _fresh/.
const files = await openFolder("content");

/** Mounted whole in main.ts. Fresh does not draw these pages, so they can have no islands. */
export const blog = createBlog({
  url: `${ORIGIN}/blog/`,
  title: "Field notes",
  files,
  markdown: { elements: { "like-button": () => null } },
});

/** Drawn by routes/notes/, inside the site's own `_app`. */
export const notes = createBlog({
  url: `${ORIGIN}/notes/`,
  title: "Field notes",
  files,
  extension: "",
  markdown: { elements: { "like-button": LikeButton } },
});
