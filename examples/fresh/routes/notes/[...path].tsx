import { type BlogPost, Post, PostHead } from "@typecase/typecase";
import { type Context, page, type PageProps } from "fresh";
import { Head } from "fresh/runtime";
import { notes } from "../../blogs.ts";

/** Fresh draws the posts. The blog answers the rest: pictures, feeds, tags and unknown paths. */
export async function handler(ctx: Context<unknown>) {
  const post = notes.posts.find(({ url }) => url === ctx.url.pathname);
  return post ? page(await notes.prepare(post)) : notes.fetch(ctx.req);
}

export default function Note({ data: post }: PageProps<BlogPost>) {
  return (
    <>
      <Head>
        <PostHead site={notes.site} post={post} />
      </Head>
      <Post site={notes.site} post={post} />
    </>
  );
}
