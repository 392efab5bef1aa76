/** The archive and the list of all tags. */
export const INDEXES = `
.archive ul { margin: 0; padding: 0; list-style: none; }
.archive nav ul { display: flex; flex-wrap: wrap; gap: 0.1rem 1rem; margin-top: 1rem; }
.archive nav a { display: block; padding-block: 0.15rem; font-size: 0.9375rem; }
.archive a:not(:hover) { text-decoration: none; }
.archive section + section { margin-top: 2.5rem; }
.archive h2 {
  display: flex;
  justify-content: space-between;
  align-items: baseline;
  margin: 0 0 0.75rem;
  padding-bottom: 0.4rem;
  border-bottom: 1px solid var(--typecase-border);
  font-size: 1.25rem;
  scroll-margin-top: 1.5rem;
}
.archive :is(h2 small, time), .tag-list small {
  color: var(--typecase-muted);
  font-size: 0.8125rem;
  font-weight: 400;
  font-variant-numeric: tabular-nums;
}
.archive section li { display: flex; align-items: baseline; gap: 0.75rem; padding-block: 0.3rem; }
.archive time { flex: none; min-width: 3.75rem; }
.archive section a { font: 1.0625rem/1.4 var(--typecase-font-text); overflow-wrap: anywhere; }
.archive section a:not(:hover) { color: inherit; }

.tag-index .tag-list { margin: 0; }
.tag-index .tag-list a { font-size: 0.9375rem; }
.tag-index .tag-list a:not(:hover) { color: inherit; }
.tag-list small { margin-inline-start: 0.2em; }
`;
