import { importPeer } from "../peer.ts";

/** As much of sharp as is used here. To import its types would fetch it for everyone. */
interface Sharp {
  (input: Uint8Array, options: { autoOrient: boolean; failOn: "error" }): Pipeline;
  versions: Record<string, string>;
}

interface Pipeline {
  resize(options: { width: number; withoutEnlargement: boolean }): Pipeline;
  webp(options: { quality: number }): Pipeline;
  toBuffer(): Promise<Uint8Array>;
}

export async function loadSharp(): Promise<Sharp> {
  return (await importPeer<{ default: Sharp }>("sharp", "^0.35.0", "photos")).default;
}
