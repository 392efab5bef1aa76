/** What stands around a post, and lists of posts. Its arrows mirror in right-to-left text. */
export const POSTS = `
.page-header { margin-bottom: 2.25rem; }
.page-header h1 {
  margin: 0;
  font-size: clamp(1.75rem, 1.3rem + 2vw, 2.375rem);
  line-height: 1.15;
  letter-spacing: -0.022em;
  text-wrap: balance;
}
.lede { margin: 0.6rem 0 0; color: var(--typecase-muted); font: 1.25rem/1.5 var(--typecase-font-text); }
.byline { margin: 0.8rem 0 0; color: var(--typecase-muted); font-size: 0.875rem; }
.byline > * { display: inline-block; }
.draft-mark {
  padding: 0.05em 0.5em;
  border-radius: 4px;
  background: var(--typecase-mark);
  color: var(--typecase-text);
}

.tag-list { display: flex; flex-wrap: wrap; gap: 0.5rem; margin: 2.5rem 0 0; padding: 0; list-style: none; }
.tag-list a {
  display: block;
  padding: 0.2rem 0.75rem;
  border: 1px solid var(--typecase-border);
  border-radius: 1rem;
  color: var(--typecase-muted);
  font-size: 0.875rem;
  text-decoration: none;
  overflow-wrap: anywhere;
}
.tag-list a:hover { border-color: currentColor; color: var(--typecase-accent); }

.cover { display: block; max-width: 100%; height: auto; margin: 0 auto 2.25rem; border-radius: 6px; }
.cover:not([width]) { width: 100%; aspect-ratio: 1.91; object-fit: cover; }

.copyable { position: relative; }
.copyable > button {
  position: absolute;
  top: 0.4rem;
  right: 0.4rem;
  padding: 0.3rem 0.6rem;
  border: 1px solid var(--typecase-border);
  border-radius: 4px;
  background: var(--typecase-background);
  color: var(--typecase-muted);
  font: 0.75rem/1.25 var(--typecase-font-heading);
  cursor: pointer;
}
@media (hover: hover) { .copyable:not(:hover, :focus-within) > button { opacity: 0; } }

.post-list > .page-header { margin-bottom: 3rem; }
.post-list > .front { margin-bottom: 2rem; }
.front .lede {
  margin: 0 0 clamp(2rem, 6vw, 3.5rem);
  color: inherit;
  font-size: clamp(1.375rem, 1.1rem + 1.3vw, 1.875rem);
  line-height: 1.3;
  letter-spacing: -0.01em;
  text-wrap: pretty;
}
.front .lede.long { font-size: clamp(1.125rem, 1rem + 0.6vw, 1.375rem); line-height: 1.45; }
.front h1 {
  display: flex;
  align-items: center;
  gap: 1rem;
  color: var(--typecase-accent);
  font-size: 0.875rem;
  letter-spacing: normal;
}
.front h1::after { content: ""; flex: 1; border-top: 1px solid var(--typecase-border); }
.snippet { display: flow-root; }
.snippet > .thumbnail {
  float: inline-end;
  width: clamp(5rem, 24vw, 10rem);
  height: auto;
  aspect-ratio: 3 / 2;
  margin-block: 0.25rem 0.5rem;
  margin-inline-start: clamp(1rem, 3vw, 1.5rem);
  border-radius: 6px;
  background: var(--typecase-surface);
  object-fit: cover;
}
.snippet .lede { margin-top: 0.25rem; font-size: 1.0625rem; line-height: 1.35; }
.snippet + .snippet { margin-top: 3.25rem; }
.snippet > header h2 { margin: 0; font-size: 1.375rem; line-height: 1.25; letter-spacing: -0.012em; }
.snippet > header h2 a { color: inherit; text-decoration: none; }
.snippet > header h2 a:hover { color: var(--typecase-accent); }
.snippet .byline { margin: 0.35rem 0 0.75rem; }
.snippet .markdown h3 { font-size: 1em; }
.read-more { display: inline-block; margin-top: 0.6rem; font-size: 0.9375rem; }

.neighbours, .pagination { display: grid; gap: 1.5rem; margin-top: 3.5rem; font-size: 0.9375rem; }
.neighbours { grid-template-columns: repeat(2, minmax(0, 1fr)); }
.neighbours small { display: block; color: var(--typecase-muted); font-size: 0.8125rem; }
.pagination { grid-template-columns: 1fr auto 1fr; gap: 1rem; color: var(--typecase-muted); }
.pagination span { grid-column: 2; }
:is(.neighbours, .pagination) [rel="next"] { grid-column-end: -1; text-align: end; }
:is(.neighbours a, .pagination a, .read-more):not(:hover) { text-decoration: none; }

.pagination [rel="prev"]::before, .neighbours [rel="prev"] small::before { content: "\\2039\\a0" / ""; }
.pagination [rel="next"]::after, .neighbours [rel="next"] small::after, .read-more::after {
  content: "\\a0\\203a" / "";
}
`;
