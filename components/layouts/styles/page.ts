/** The page shell: its column, header and footer. */
export const PAGE = `
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body {
  display: flex;
  flex-direction: column;
  max-width: var(--typecase-width);
  min-height: 100vh;
  margin: 0 auto;
  padding: 0 1.25rem;
  background: var(--typecase-background);
  color: var(--typecase-text);
  font: 1rem/1.5 var(--typecase-font-heading);
  overflow-wrap: break-word;
}
main { flex: 1; padding-block: clamp(2rem, 6vw, 3.5rem) 4rem; }
main .markdown { font-size: clamp(1.0625rem, 1rem + 0.4vw, 1.1875rem); }
a { color: var(--typecase-accent); text-underline-offset: 0.18em; }
:focus-visible { outline: 2px solid var(--typecase-accent); outline-offset: 2px; }

.skip-link {
  position: absolute;
  top: 0.5rem;
  padding: 0.5rem 1rem;
  background: var(--typecase-surface);
}
.skip-link:not(:focus) { top: -10rem; }

.site-header, .site-footer, :is(.site-header, .site-footer) ul {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0.4rem 1.4rem;
  overflow-wrap: anywhere;
}
.site-header, .site-footer {
  justify-content: space-between;
  padding-block: 1.4rem;
  color: var(--typecase-muted);
  font-size: 0.9375rem;
}
.site-header { border-bottom: 1px solid var(--typecase-border); }
.site-footer { border-top: 1px solid var(--typecase-border); font-size: 0.875rem; }
:is(.site-header, .site-footer) ul { margin: 0; padding: 0; list-style: none; }
.site-header a, .site-footer a { color: inherit; text-decoration: none; }
.site-header .site-title { color: var(--typecase-text); font-size: 1.125rem; font-weight: 700; }
.site-header a:hover, .site-footer a:hover { color: var(--typecase-accent); }
`;
