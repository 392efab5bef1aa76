import { type Components, defaultComponents, Markdown } from "@typecase/typecase/client";
import { useState } from "preact/hooks";
import LikeButton from "./LikeButton.tsx";

/** Each code block gets a button, which keeps its count while the text around it is edited. */
const components: Components = {
  code: (props) => (
    <figure>
      <defaultComponents.code {...props} />
      <LikeButton>Useful</LikeButton>
    </figure>
  ),
};

/** The server draws the first text, and the browser each one that is typed after it. */
export default function Preview({ initial }: { initial: string }) {
  const [text, setText] = useState(initial);
  return (
    <>
      <label>
        Markdown
        <textarea rows={12} value={text} onInput={(event) => setText(event.currentTarget.value)} />
      </label>
      <section class="markdown" aria-label="Preview">
        <Markdown components={components} fallback={<p>This text is too much to show.</p>}>
          {text}
        </Markdown>
      </section>
    </>
  );
}
