/** The smaller copies of photos. Each is made when it is asked for. */
import { whenReady } from "../lib/blog/bodies/drawing.ts";
import { type Content, whole } from "../lib/blog/lazy_file.ts";
import { pictureAt } from "../lib/blog/pictures/catalog.ts";
import { originalOf } from "../lib/blog/pictures/copies.ts";
import type { Snapshot } from "../lib/blog/snapshot.ts";
import type { Asset } from "../lib/blog/source.ts";
import { reasonOf } from "../lib/errors/problem.ts";
import type { OnProblem, Route } from "./route.ts";

export interface PhotoRoutes {
  /** Only a published photo has copies, and only at the blog's widths. */
  at(output: string): Route | undefined;
  /** The output paths of those that the pages offer. It reads every post. */
  outputs(): Promise<string[]>;
}

/** One photo is in memory at a time, however many are asked for. */
let queue: Promise<unknown> = Promise.resolve();

export function photoRoutes(snapshot: Snapshot, onProblem: OnProblem): PhotoRoutes | undefined {
  const { plan, settings, settings: { photos } } = snapshot;
  if (!photos) return;
  const routes = new Map<string, Route>();
  /** A build asks for all the copies of a photo in a row. */
  let last: { asset: Asset; bytes: WeakRef<Uint8Array> } | undefined;

  async function copyOf(asset: Asset, width: number): Promise<Content> {
    const bytes = (last?.asset === asset && last.bytes.deref()) ||
      whole(asset.content) as Uint8Array;
    last = { asset, bytes: new WeakRef(bytes) };
    try {
      return await photos!.resize(bytes, width);
    } catch (error) {
      // Pages name the copy already. Browsers know a picture by its bytes, whatever its ending.
      const [reason] = reasonOf(error).split("\n");
      const message = `no smaller copies can be made, so it is served whole: ${reason}`;
      onProblem({ kind: "warning", file: asset.file, message });
      return asset.content;
    }
  }

  function routeAt(output: string): Route | undefined {
    const picture = pictureAt(originalOf(output) ?? "", plan, settings);
    const copy = picture?.copies.find((copy) => copy.output === output);
    if (!picture || !copy) return;
    function render(): Promise<Content> {
      const made = queue.then(() => copyOf(picture!.asset, copy!.width));
      queue = made.then(() => {}, () => {});
      return made;
    }
    routes.set(output, { output, type: "image/webp", file: picture.asset.file, render });
    return routes.get(output);
  }

  return {
    at: (output) => routes.get(output) ?? routeAt(output),
    async outputs(): Promise<string[]> {
      const outputs = new Set<string>();
      for (const source of plan.markdown) {
        const pictures = await whenReady(() => snapshot.picturesOf(source));
        for (const { output } of pictures.flatMap(({ copies }) => copies)) outputs.add(output);
      }
      return [...outputs];
    },
  };
}
