import type { Plan } from "../lib/blog/plan.ts";
import { mediaType } from "../lib/text/media_types.ts";
import type { Route } from "./route.ts";

/** The files in `static/`, and those beside posts and pages. */
export function assetRoutes(plan: Plan): Route[] {
  return plan.assets.map(({ file, output, content }) => ({
    output,
    file,
    isAsset: true,
    type: mediaType(output),
    render: () => content,
  }));
}
