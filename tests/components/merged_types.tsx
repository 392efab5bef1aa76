/** Claims about declaration merging. `types_test.ts` has the compiler check them. */
import type { PhrasingContent } from "mdast";
import { type Components, renderHtml, type Root, walk } from "@typecase/typecase";
import { toText } from "@typecase/typecase/formats";
import type {} from "@typecase/typecase/cli";
import type {} from "@typecase/typecase/client";
import type {} from "@typecase/typecase/pdf";

declare module "@typecase/typecase" {
  interface NodeMap {
    video: { type: "video"; src: string };
    mark: { type: "mark"; children: PhrasingContent[] };
    stars: { type: "stars"; value: number; url?: URL; label: number; data: { half: boolean } };
  }
}

const components: Components = {
  video: ({ node }) => <video src={node.src} />,
  stars: ({ node }) => <b>{node.value.toFixed()}</b>,
  // @ts-expect-error: a mark has no source
  mark: ({ node }) => <mark>{node.src}</mark>,
};

renderHtml("a", { components, classes: { video: "b" } });
toText("a", { handlers: { video: (node) => node.src } });

export const visit = (tree: Root) =>
  walk(tree, (node) => node.type === "video" && node.src === "" ? "stop" : undefined);
