import { mediaType } from "../lib/text/media_types.ts";
import type { RouteMaker } from "./route.ts";

/** The files in `static/`, and those beside posts and pages. */
export const assetRoutes: RouteMaker = ({ plan }) =>
  plan.assets.map(({ file, output, content }) => ({
    output,
    file,
    type: mediaType(output),
    render: () => content,
  }));
