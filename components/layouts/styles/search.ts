/** The search page, which alone loads these. */
export const SEARCH = `.search > .page-header { margin-bottom: 1.5rem; }
.search-box form { display: flex; gap: 0.5rem; }
.search-box :is(input, button) {
  padding: 0.6rem 0.9rem;
  border: 1px solid var(--typecase-border);
  border-radius: 6px;
  color: inherit;
  font: inherit;
}
.search-box input {
  flex: 1;
  min-width: 0;
  border-color: var(--typecase-muted);
  background: none;
  font-size: 1.0625rem;
  appearance: none;
}
.search-box input:focus-visible { outline-offset: -1px; }
.search-box button { background: var(--typecase-surface); font-size: 0.9375rem; cursor: pointer; }
.search-box button:hover { border-color: currentColor; color: var(--typecase-accent); }
.search-box :is([role="status"], time) { color: var(--typecase-muted); font-size: 0.875rem; }
.search-box [role="status"] { min-height: 1.5em; margin: 0.75rem 0 0; }

.search-box ol { margin: 0; padding: 0; list-style: none; }
.search-box li { margin-top: 1.9rem; overflow-wrap: anywhere; }
.search-box li h2 { margin: 0; font-size: 1.1875rem; line-height: 1.3; letter-spacing: -0.008em; }
.search-box li a { color: inherit; text-decoration: none; }
.search-box li a:hover { color: var(--typecase-accent); }
.search-box time { display: block; margin-top: 0.15rem; }
.search-box li p { margin: 0.35rem 0 0; font: 1.0625rem/1.55 var(--typecase-font-text); }
.search-box mark { border-radius: 2px; background: var(--typecase-mark); color: inherit; font-weight: 600; }
.search-more { margin-top: 2.25rem; }

@media (scripting: none) { .search-box form { display: none; } }
`;
