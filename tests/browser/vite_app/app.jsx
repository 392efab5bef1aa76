import { Markdown, prepare } from "@typecase/typecase";
import * as client from "@typecase/typecase/client";
import { useState } from "preact/hooks";

// A chunk of its own, since Vite warns of any that passes 500 kB.
const { mathml } = await import("@typecase/typecase/math");
const { mmark } = await import("@typecase/typecase/mmark");

export const plugins = [mathml()];
const withRawHtml = [...plugins, client.rawHtml()];
const withMmark = [mmark()];

/** Shows its node's text and how often it was clicked, as in `A:2`. */
function Counter({ node }) {
  const [clicks, setClicks] = useState(0);
  return (
    <button type="button" onClick={() => setClicks(clicks + 1)}>
      {`${node.value ?? node.alt}:${clicks}`}
    </button>
  );
}

/** One text, drawn in each of the ways that a browser can. */
export function App(props) {
  const [{ text, tree }, setSource] = useState(props);
  const edit = async ({ target: { value } }) =>
    setSource({ text: value, tree: await prepare(value, { plugins }) });
  return (
    <client.MarkdownProvider components={{ code: Counter, image: Counter }}>
      <textarea aria-label="Markdown" onInput={edit} />
      <section id="main">
        <Markdown plugins={plugins}>{text}</Markdown>
      </section>
      <section id="client">
        <client.Markdown plugins={withRawHtml}>{text}</client.Markdown>
      </section>
      <section id="prepared">
        <client.Prepared tree={tree} plugins={plugins} />
      </section>
      <section id="bare">
        <client.Markdown>{text}</client.Markdown>
      </section>
      <section id="mmark">
        <Markdown plugins={withMmark}>{text}</Markdown>
      </section>
      <output>{text}</output>
    </client.MarkdownProvider>
  );
}
