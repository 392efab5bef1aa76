/** What the sanitizer lets through unasked, and what comes with the tags that `allow` can add. */
import { words } from "../../text/spaces.ts";

export const TAGS: ReadonlySet<string> = words(
  `a abbr address article aside audio b bdi bdo blockquote br caption center cite code col colgroup
  data dd del details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr i
  img ins kbd li mark meter nav ol p picture pre progress q rp rt ruby s samp section small source
  span strike strong sub summary sup table tbody td tfoot th thead time tr track tt u ul var video
  wbr`,
);

/** Their content is code or fallback, not prose, so it goes with them. */
export const DROPPED_WHOLE: ReadonlySet<string> = words(
  "iframe noembed noframes script style template",
);

/** What `<svg>` brings with it. In lower case, like all names here. */
export const DRAWING_TAGS: ReadonlySet<string> = words(
  `circle clippath defs desc ellipse g line lineargradient marker mask path pattern polygon polyline
  radialgradient rect stop svg symbol text textpath title tspan use`,
);

const ON_DRAWING_TAGS = words(
  `clip-path clip-rule clippathunits color cx cy d dominant-baseline dx dy fill fill-opacity
  fill-rule focusable font-family font-size font-style font-weight fx fy gradienttransform
  gradientunits height href marker-end marker-mid marker-start markerheight markerunits markerwidth
  mask maskunits offset opacity orient pathlength patterntransform patternunits points
  preserveaspectratio r refx refy rx ry spreadmethod startoffset stop-color stop-opacity stroke
  stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity
  stroke-width text-anchor transform vector-effect version viewbox width x x1 x2 xlink:href
  xml:space xmlns xmlns:xlink y y1 y2`,
);

const ON_ANY_TAG = words("align class dir hidden id lang role tabindex title translate");

const CELL = "abbr colspan headers height rowspan scope valign width";

const BY_TAG: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    a: "download href hreflang name rel target",
    audio: "controls loop muted preload src",
    blockquote: "cite",
    col: "span width",
    colgroup: "span width",
    data: "value",
    del: "cite datetime",
    details: "name open",
    iframe: "allow allowfullscreen frameborder height loading referrerpolicy sandbox src width",
    img: "alt decoding height loading sizes src srcset width",
    ins: "cite datetime",
    li: "value",
    meter: "high low max min optimum value",
    ol: "reversed start type",
    progress: "max value",
    q: "cite",
    source: "height media sizes src srcset type width",
    table: "width",
    td: CELL,
    th: CELL,
    time: "datetime",
    track: "default kind label src srclang",
    video: "autoplay controls height loop muted playsinline poster preload src width",
  }).map(([tag, names]) => [tag, words(names)]),
);

/** htmx, Datastar, Alpine, Angular and Knockout run the value of these as script. */
const SCRIPTED_DATA = /^data-(?:hx-|on|x-|ng-|bind|init|effect|signals|computed)/;

/** Whether a tag brings its usual attributes with it, once it is allowed. */
export function bringsAttributes(tag: string): boolean {
  return BY_TAG.has(tag) || DRAWING_TAGS.has(tag);
}

export function isListedAttribute(tag: string, name: string): boolean {
  if (ON_ANY_TAG.has(name) || BY_TAG.get(tag)?.has(name)) return true;
  if (DRAWING_TAGS.has(tag) && ON_DRAWING_TAGS.has(name)) return true;
  return /^(?:aria|data)-[\w-]+$/.test(name) && !SCRIPTED_DATA.test(name);
}

export const SCHEMES: readonly string[] = [
  "http",
  "https",
  "mailto",
  "tel",
  "sms",
  "ftp",
  "irc",
  "ircs",
  "xmpp",
  "matrix",
];
