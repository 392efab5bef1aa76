/** The search page's script. It takes its words from the form, and writes only text into the page. */
import { CHARACTER, SEAM } from "./characters.ts";

export const INDEX_FOLDER = "pagefind";

/** Gives the pages that match a query, best first, each with the places of the words to mark. */
const FIND = String.raw`
const CHARACTER = /${CHARACTER}/gu;
const RUN = /(?:${CHARACTER})+/gu;
const spaced = (text) => text.replace(CHARACTER, " $& ").replace(/\s+/g, " ").trim();

let loading;
function load() {
  return loading ??= import("./${INDEX_FOLDER}/pagefind.js").then(async (pagefind) => {
    await pagefind.options({ baseUrl: "/" });
    return pagefind;
  });
}

async function find(query) {
  const pagefind = await load();
  const ask = async (term) => (await pagefind.search(term)).results;
  const loose = await ask(spaced(query));
  const runs = query.match(RUN);
  if (!runs || /^".*"$/.test(query)) return loose;

  const rest = query.replace(RUN, " ");
  async function withPhrases(phrases) {
    const terms = phrases.map((phrase) => '"' + spaced(phrase) + '"');
    if (/[\p{L}\p{N}]/u.test(rest)) terms.push(rest);
    const lists = await Promise.all(terms.map(ask));
    const tables = lists.map((list) => new Map(list.map((hit) => [hit.id, hit])));
    return loose.filter(({ id }) => tables.every((table) => table.has(id))).map((hit) => {
      const parts = tables.map((table) => table.get(hit.id));
      const score = parts.reduce((sum, part) => sum + part.score, hit.score);
      return { data: hit.data, score, words: parts.flatMap((part) => part.words) };
    }).sort((a, b) => b.score - a.score);
  }
  const whole = await withPhrases(runs);
  if (whole.length || !Intl.Segmenter) return whole;
  // A run may be several words that stand apart in the text.
  const segmenter = new Intl.Segmenter(document.documentElement.lang || undefined, { granularity: "word" });
  return withPhrases(runs.flatMap((run) => Array.from(segmenter.segment(run), (it) => it.segment)));
}
`;

/** Draws one result. Pagefind's own excerpt is HTML, in which a text's `&lt;` is taken for `<`. */
const DRAW = String.raw`
const SEAM = "\u${SEAM.charCodeAt(0).toString(16)}";
const EXCERPT = { before: 40, length: 180 };

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function excerpt(content, places) {
  const words = content.split(" ").map((word) => word.endsWith(SEAM) ? word.slice(0, -1) : word + " ");
  // A character that is a word by itself is about twice as wide as a letter.
  function reach(at, step, room) {
    while (words[at] !== undefined && room > 0) {
      room -= Math.max(words[at].length, 2);
      at += step;
    }
    return at;
  }
  const marked = new Set(places);
  const inOrder = [...marked].sort((a, b) => a - b);
  const variety = (first) => {
    const near = inOrder.slice(first, first + 20).filter((at) => at < inOrder[first] + 20);
    return new Set(near.map((at) => words[at]?.toLowerCase().match(/[\p{L}\p{N}]{1,4}/u)?.[0])).size;
  };
  const varieties = inOrder.slice(0, 500).map((_, first) => variety(first));
  const best = inOrder[varieties.indexOf(Math.max(...varieties))] ?? 0;
  const start = reach(best - 1, -1, EXCERPT.before) + 1;
  const end = reach(start, 1, EXCERPT.length);

  const line = element("p", { dir: "auto" }, start > 0 ? "… " : "");
  for (let at = start; at < end;) {
    const isMarked = marked.has(at);
    let text = "";
    while (at < end && marked.has(at) === isMarked) text += words[at++];
    const bare = text.trimEnd();
    line.append(isMarked ? element("mark", {}, bare) : bare, at < end ? text.slice(bare.length) : "");
  }
  line.append(end < words.length ? "\u00a0…" : "");
  return line;
}

async function item(hit) {
  const { url, meta, filters, content } = await hit.data();
  const link = element("a", { href: url }, meta.title.replaceAll(SEAM + " ", ""));
  const [dateTime, ...shown] = filters.date?.[0].split(" ") ?? [];
  const date = dateTime ? [element("time", { dateTime }, shown.join(" "))] : [];
  return element("li", {}, element("h2", { dir: "auto" }, link), ...date, excerpt(content, hit.words));
}
`;

/** Joins the form, the address and the list. */
const RUN = String.raw`
const BATCH = 10;
const box = document.querySelector(".search-box");
const [form, input, status, list, more] =
  ["form", "input", "[role=status]", "ol", ".search-more"].map((part) => box?.querySelector(part));
let hits = [];
let latest = 0;
let timer;

/** Shows the hits from a place on. Whatever was asked for earlier gives way. */
async function show(query, from) {
  const turn = ++latest;
  const slow = setTimeout(() => turn === latest && (status.textContent = box.dataset.searching), 400);
  try {
    const found = from ? hits : query ? await find(query) : [];
    const items = await Promise.all(found.slice(from, from + BATCH).map(item));
    if (turn !== latest) return;
    hits = found;
    list.replaceChildren(...[...list.children].slice(0, from), ...items);
    more.hidden = list.children.length >= hits.length;
    const words = hits.length ? box.dataset.results : query && box.dataset.none;
    status.textContent = words.replace("{count}", hits.length);
    if (from) items[0].querySelector("a").focus();
  } catch (error) {
    console.error(error);
    if (turn !== latest) return;
    list.replaceChildren();
    more.hidden = true;
    status.textContent = box.dataset.failed;
  } finally {
    clearTimeout(slow);
  }
}

function run() {
  clearTimeout(timer);
  const query = input.value.trim();
  const address = new URL(location);
  if (query) address.searchParams.set("q", query);
  else address.searchParams.delete("q");
  history.replaceState(null, "", address);
  show(query.normalize("NFC"), 0);
}

function soon(event) {
  clearTimeout(timer);
  // What an input method has yet to convert is not the query.
  if (!event.isComposing) timer = setTimeout(run, 200);
}

if (box) {
  input.addEventListener("input", soon);
  input.addEventListener("compositionend", soon);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run();
  });
  more.addEventListener("click", () => show("", list.children.length));
  input.value ||= new URLSearchParams(location.search).get("q") ?? "";
  if (input.value) run();
  else input.focus();
}
`;

export const SCRIPT: string = FIND + DRAW + RUN;
