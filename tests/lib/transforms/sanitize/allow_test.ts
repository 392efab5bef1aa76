import assert from "node:assert/strict";
import { renderHtml } from "../../../../mod.ts";
import { rendersAs } from "../../../support/html.ts";

const PLAYER = '<iframe width="560" height="315" src="https://www.youtube.com/embed/a" ' +
  'title="Video" frameborder="0" allow="autoplay" referrerpolicy="origin" allowfullscreen></iframe>';

const DRAWING = '<svg viewBox="0 0 2 2" xmlns="http://www.w3.org/2000/svg"><title>Dot</title>' +
  '<linearGradient id="g"><stop offset="0" stop-color="red"/></linearGradient>' +
  '<circle cx="1" cy="1" r="1" fill="url(#g)"/></svg>';

const tags = (...names) => ({ allow: { tags: names } });
const anywhere = (...names) => ({ allow: { attributes: { "*": names } } });

rendersAs({
  "iframe brings what a video player needs": [PLAYER, PLAYER, tags("iframe")],
  "svg brings its shapes": [`<div>${DRAWING}</div>`, `<div>${DRAWING}</div>`, tags("SVG")],
  "svg's tags count only in a drawing": [
    "<div><title>a</title></div>",
    "<div>a</div>",
    tags("svg"),
  ],
  "an attribute is allowed on its own tag, in Markdown too": [
    '{style="color:red"}\na <b style="color:red">b</b>',
    '<p style="color:red">a <b>b</b></p>',
    { allow: { attributes: { p: ["style"] } }, extensions: { attributes: true } },
  ],
  "tags that run script cannot be allowed": [
    '<div><script>a</script><style>b</style><base href="/"><svg><set to="x"/></svg></div>',
    "<div><svg></svg></div>",
    tags("script", "style", "base", "svg", "set"),
  ],
  "attributes that run script cannot be allowed": [
    '<div onclick="x" srcdoc="x" f-partial="/x" hx-on:click="x" style="top:expr\\65ssion(x)"></div>',
    "<div></div>",
    anywhere("onclick", "srcdoc", "f-partial", "hx-on:click", "style"),
  ],
  "an allowed attribute's URL is checked": [
    '<div formaction="javascript:x" x:href="javascript:x" ping="/a javascript:x"></div>',
    '<div ping="/a"></div>',
    anywhere("formaction", "x:href", "ping"),
  ],
  "no scheme that runs script can be allowed": [
    '<iframe src="data:text/html,x"></iframe>\n\n[a](javascript:x)',
    "<iframe></iframe><p>a</p>",
    { ...tags("iframe"), schemes: ["data", "javascript"] },
  ],
  "a tag that holds text in HTML holds only text in a drawing": [
    '<div><svg><title><b title="</title><img src onerror=x>">a</b></title></svg></div>',
    "<div><svg><title>a</title></svg></div>",
    tags("svg"),
  ],
  "no name can hide a member of document": [
    '<div><img src="a" name="cookie"></div>',
    '<div><img src="a"></div>',
    anywhere("name"),
  ],
  "a link to another window gives it no hold on this one": [
    '<a href="/a" target="w" rel="me OPENER">a</a>',
    '<p><a href="/a" target="w" rel="me noopener">a</a></p>',
  ],
});

Deno.test("an allow of the wrong shape gets an error that shows the right one", () => {
  for (const allow of [["iframe"], { tags: "svg" }, { attributes: ["style"] }]) {
    assert.throws(() => renderHtml("a", { allow }), /allow must be like \{ tags: /);
  }
});
