/** The error pages and notices of `typecase serve`, which do not come from the blog. */
import { h, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { HTML } from "../../routes/page.ts";

/** A response as plain data, which can pass between threads. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  /** A long body, which comes before `body`. It stays in its thread, and is asked for by `id`. */
  download?: { id: number; length: number };
  body: Uint8Array;
}

const BOX = "margin:0;padding:1rem;border-top:4px solid #f66;background:#2b1214;color:#fee;" +
  "font:15px/1.5 ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere";

function box(errors: string[], style: string): VNode<{ role: "alert"; style: string }> {
  return h("div", { role: "alert" as const, style }, errors.join("\n\n"));
}

/** It uses no layout, since a layout may be what is broken. */
export function errorPage(errors: string[]): Reply {
  const viewport = h("meta", { name: "viewport", content: "width=device-width" });
  const head = h("head", null, viewport, h("title", null, "Error"));
  const page = h("html", { lang: "en" }, head, h("body", null, box(errors, BOX)));
  const body = new TextEncoder().encode(`<!DOCTYPE html>\n${renderToString(page)}\n`);
  return { status: 500, headers: { "content-type": HTML }, body };
}

/** A strip for the foot of a page that is itself sound. */
export function errorBanner(errors: string[]): string {
  const style = `${BOX};position:fixed;inset:auto 0 0;max-height:30vh;overflow:auto`;
  return renderToString(box(errors, style));
}
