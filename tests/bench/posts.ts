/** Posts as `{ file, title, date, authors, tags, body }`, from which each tool's site is written. */
import { Buffer } from "node:buffer";
import { basename, dirname, join } from "node:path";
import { createBlog } from "@typecase/typecase";
import { readFolder } from "@typecase/typecase/files";
import { readFrontMatter } from "../../lib/front_matter/mod.ts";
import { decodeText } from "../../lib/text/decode.ts";

export const SITE_URL = "https://example.org/";

/** The site's config, pages and pictures are left out, since the peers could not be given them. */
export async function readPosts(folder) {
  const files = await readFolder(folder);
  const contents = new Map(files.map(({ path, content }) => [path.normalize(), content]));
  const { posts } = createBlog({ url: SITE_URL, files });
  if (!posts.length) throw new Error(`${folder}: the site has no posts to measure`);
  return posts.map(({ file, title, date, authors, tags }) => ({
    file,
    title,
    date: new Date(date ?? 0).toISOString(),
    authors,
    tags: tags.map(({ name }) => name),
    body: readFrontMatter(decodeText(contents.get(file)).text).body,
  }));
}

export function megabytesOf(posts) {
  return posts.reduce((sum, { body }) => sum + Buffer.byteLength(body), 0) / 1e6;
}

/** Each copy's text differs, so that no cache can take one for another. */
export function copiesOf(posts, count) {
  const copy = (number) => (post) => ({
    ...post,
    file: `${dirname(post.file)}/copy-${number}-${basename(post.file)}`,
    body: `${post.body}\n\nCopy ${number}.\n`,
  });
  return Array.from({ length: count }, (_, n) => n ? posts.map(copy(n)) : posts).flat();
}

/** Peers give names such as `index.md` meanings of their own, so their posts are numbered. */
export function numbered(posts) {
  return posts.map((post, number) => ({ ...post, file: `posts/post-${number}.md` }));
}

/** Writes the posts with front matter that every tool reads, and returns the folder. */
export function writePosts(folder, posts) {
  for (const { file, body, ...fields } of posts) {
    const lines = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    writeFile(join(folder, file), `---\n${lines.join("\n")}\n---\n${body}`);
  }
  return folder;
}

export function writeFile(path, text) {
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeTextFileSync(path, text);
}
