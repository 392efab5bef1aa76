/** Finds the site's own pictures by address. None is read until it is asked for. */
import { decodeText } from "../../text/decode.ts";
import { mediaType } from "../../text/media_types.ts";
import { decodePath } from "../../text/paths.ts";
import { STYLESHEET } from "../addresses.ts";
import { whole } from "../lazy_file.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "../settings.ts";
import type { Asset } from "../source.ts";
import { copiesOf, type Copy } from "./copies.ts";
import { type Header, readHeader } from "./header.ts";

export interface Picture extends Header {
  asset: Asset;
  copies: Copy[];
  /** False if the site's own stylesheet would stretch a picture that has a `height`. */
  takesSize: boolean;
}

/** A preview keeps its plan while only texts change, and so does not read its pictures again. */
const assetsOfPlans = new WeakMap<Plan, Map<string, Asset>>();
const sizingOfPlans = new WeakMap<Plan, boolean>();
const headers = new WeakMap<Asset, Header | undefined>();

/** The published picture at an output path, if its header can be read. */
export function pictureAt(output: string, plan: Plan, { photos }: Settings): Picture | undefined {
  if (!mediaType(output).startsWith("image/")) return;
  if (!assetsOfPlans.has(plan)) {
    assetsOfPlans.set(plan, new Map(plan.assets.map((asset) => [asset.output, asset])));
  }
  const asset = assetsOfPlans.get(plan)!.get(output);
  if (!asset) return;
  if (!headers.has(asset)) headers.set(asset, readHeader(asset.content));
  const header = headers.get(asset);
  if (!header) return;
  const copies = photos ? copiesOf(output, header, photos, plan.targets.outputs) : [];
  return { ...header, asset, copies, takesSize: allowsSizes(plan) };
}

function allowsSizes(plan: Plan): boolean {
  if (!sizingOfPlans.has(plan)) {
    const own = plan.assets.find(({ output }) => output === STYLESHEET);
    const freesHeight = /(?:height|block-size)\s*:\s*auto/i;
    sizingOfPlans.set(plan, !own || freesHeight.test(decodeText(whole(own.content)).text));
  }
  return sizingOfPlans.get(plan)!;
}

/** The same for an address in a finished tree, which is whole or starts at the host's root. */
export function pictureFor(address: string, plan: Plan, settings: Settings): Picture | undefined {
  const { origin, pathname } = settings.url;
  if (!/^(?:\/|https?:)/i.test(address) || !URL.canParse(address, origin)) return;
  const url = new URL(address, origin);
  const [path, prefix] = [url.pathname, pathname].map(decodePath);
  if (url.origin !== origin || !path.startsWith(prefix)) return;
  return pictureAt(path.slice(prefix.length), plan, settings);
}
