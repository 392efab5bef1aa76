/** The error pages and notices of `typecase serve`, which do not come from the blog. */
import { type ComponentChildren, h, type VNode } from "preact";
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

const NOTICE = "max-width:38rem;margin:15vh auto;padding:0 1rem;" +
  "font:1.05rem/1.5 system-ui,sans-serif;overflow-wrap:anywhere";

function box(errors: string[], style: string): VNode<{ role: "alert"; style: string }> {
  return h("div", { role: "alert" as const, style }, errors.join("\n\n"));
}

/** It uses no layout, since a layout may be what is broken. */
function page(status: number, title: string, content: ComponentChildren): Reply {
  const viewport = h("meta", { name: "viewport", content: "width=device-width" });
  const scheme = h("meta", { name: "color-scheme", content: "light dark" });
  const head = h("head", null, viewport, scheme, h("title", null, title));
  const html = h("html", { lang: "en" }, head, h("body", null, content));
  const body = new TextEncoder().encode(`<!DOCTYPE html>\n${renderToString(html)}\n`);
  return { status, headers: { "content-type": HTML }, body };
}

export function errorPage(errors: string[]): Reply {
  return page(500, "Error", box(errors, BOX));
}

/** A 404 that gives its reason. In a paragraph, a part in brackets is code. */
export function noticePage(title: string, paragraphs: (string | string[])[][]): Reply {
  const text = paragraphs.map((parts) =>
    h("p", null, parts.map((part) => Array.isArray(part) ? h("code", null, part) : part))
  );
  return page(404, title, h("main", { style: NOTICE }, h("h1", null, title), text));
}

/** A strip for the foot of a page that is itself sound. */
export function errorBanner(errors: string[]): string {
  const style = `${BOX};position:fixed;inset:auto 0 0;max-height:30vh;overflow:auto`;
  return renderToString(box(errors, style));
}
