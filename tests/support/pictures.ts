import { loadSharp } from "../../lib/plugins/photos/load.ts";

export const sharp = await loadSharp();

/** A picture whose top half is red and whose bottom half is blue, as it is stored. */
export function drawn(width, height) {
  const blue = {
    create: { width, height: Math.ceil(height / 2), channels: 3, background: "blue" },
  };
  return sharp({ create: { width, height, channels: 3, background: "red" } })
    .composite([{ input: blue, gravity: "south" }]);
}

export async function pictureOf(width, height, format = "jpeg", orientation = undefined) {
  const picture = drawn(width, height).toFormat(format);
  const turned = orientation ? picture.withMetadata({ orientation }) : picture;
  return new Uint8Array(await turned.toBuffer());
}

export async function animationOf(width, height, format) {
  const frames = ["red", "blue"].map((background) =>
    sharp({ create: { width, height, channels: 3, background } }).png().toBuffer()
  );
  const joined = sharp(await Promise.all(frames), { join: { animated: true } });
  return new Uint8Array(await joined.toFormat(format).toBuffer());
}

/** The attributes of each `<img>` in a page. */
export function imagesOn(html) {
  return [...html.matchAll(/<img ([^>]*)>/g)].map(([, attributes]) =>
    Object.fromEntries([...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, ...pair]) => pair))
  );
}
