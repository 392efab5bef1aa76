/**
 * Running text: headings, lists, links, quotations and media. Task boxes are drawn here, since a
 * browser draws a disabled one too faintly to tell done from open.
 */
export const PROSE = `
.markdown { font-family: var(--typecase-font-text); line-height: 1.65; overflow-wrap: break-word; }
.markdown :where(p, ul, ol, dl, blockquote, pre, table, figure, details, aside) {
  margin: 0 0 1.15em;
}

.markdown :where(h1, h2, h3, h4, h5, h6) {
  margin: 1.9em 0 0.55em;
  font-family: var(--typecase-font-heading);
  font-size: 0.95em;
  font-weight: 650;
  line-height: 1.25;
  text-wrap: balance;
}
.markdown h1 { font-size: 1.5em; letter-spacing: -0.015em; }
.markdown h2 { font-size: 1.28em; letter-spacing: -0.01em; }
.markdown h3 { font-size: 1.08em; }
.markdown :where(h5, h6) { font-size: 0.85em; }
.markdown h6 { color: var(--typecase-muted); }
.markdown :where(h1, h2, h3, h4, h5) + :where(h2, h3, h4, h5, h6) { margin-top: 1em; }
.markdown [id] { scroll-margin-top: 1.5rem; }
.markdown .heading-anchor {
  margin-inline-start: 0.35em;
  color: var(--typecase-muted);
  font-weight: 400;
  text-decoration: none;
}
.markdown .heading-anchor:empty::before { content: "#" / ""; }
@media (hover: hover) {
  .markdown :not(:hover) > .heading-anchor:not(:focus) { opacity: 0; }
}

.markdown a {
  color: var(--typecase-accent);
  text-decoration: underline;
  text-decoration-thickness: 1px;
  text-underline-offset: 0.18em;
}
.markdown a:hover { text-decoration-thickness: 2px; }
.markdown :focus-visible { outline: 2px solid var(--typecase-accent); outline-offset: 2px; }
.markdown :where(sub, sup) { line-height: 0; }
.markdown mark { background: var(--typecase-mark); color: inherit; }

.markdown :where(ul, ol) { padding: 0; padding-inline-start: 1.6em; }
.markdown ul { list-style-type: disc; }
.markdown li ul { list-style-type: circle; }
.markdown ol:not([type]) { list-style-type: decimal; }
.markdown li { margin-block: 0.3em; }
.markdown li::marker { color: var(--typecase-muted); }
.markdown li > :where(ul, ol) { margin-bottom: 0; }
.markdown li > p { margin-bottom: 0.6em; }
.markdown ul > .task-list-item { list-style: none; }
.markdown ul > .task-list-item > input,
.markdown ul > .task-list-item > p > input {
  width: 0.85em;
  height: 0.85em;
  margin: 0;
  margin-inline: -1.35em 0.25em;
  font: inherit;
  vertical-align: -0.08em;
}
.markdown .task-list-item input:disabled {
  appearance: none;
  box-sizing: border-box;
  border: 1px solid var(--typecase-muted);
  border-radius: 3px;
  color: var(--typecase-background);
}
.markdown .task-list-item input:disabled:checked {
  border-color: var(--typecase-green);
  background: var(--typecase-green);
}
.markdown .task-list-item input:disabled:checked::before {
  content: "";
  display: block;
  width: 0.2em;
  height: 0.42em;
  margin: 0.06em auto;
  border: solid;
  border-width: 0 2px 2px 0;
  rotate: 45deg;
}
.markdown dt { margin-top: 0.8em; font-weight: 700; }
.markdown dd { margin: 0; margin-inline-start: 1.6em; }

.markdown blockquote {
  padding-inline-start: 1.1em;
  border-inline-start: 3px solid var(--typecase-border);
  color: var(--typecase-muted);
}
.markdown hr { margin: 2.4em 0; border: 0; border-top: 1px solid var(--typecase-border); }

.markdown :where(img, svg, video, audio, canvas, iframe, embed, object) { max-width: 100%; }
.markdown :where(img[width], video) { height: auto; }
.markdown img { object-fit: contain; }
.markdown iframe { border: 0; }
.markdown figure { margin-block: 1.8em; text-align: center; }
.markdown figure > :where(pre, table, blockquote) { text-align: start; }
.markdown :where(figcaption, caption) {
  padding-block: 0.5em;
  color: var(--typecase-muted);
  font: 0.8em/1.5 var(--typecase-font-heading);
}
`;
