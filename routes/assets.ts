import { piecesOf } from "../lib/blog/lazy_file.ts";
import { contentType } from "../lib/text/media_types.ts";
import type { RouteMaker } from "./route.ts";

/** The files in `static/`, and those beside posts and pages. */
export const assetRoutes: RouteMaker = ({ plan }) =>
  plan.assets.map(({ file, output, content }) => {
    let type: string | undefined;
    return {
      output,
      file,
      // A text file is read for its charset, so that waits for the first request.
      get type(): string {
        return type ??= contentType(
          output,
          typeof content === "string" ? content : piecesOf(content),
        );
      },
      render: () => content,
    };
  });
