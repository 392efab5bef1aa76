/** On paper: the text alone, with the addresses of its links. */
export const PRINT = `
@media print {
  @page { margin: 2cm; }
  body { display: block; max-width: none; min-height: 0; padding: 0; background: none; }
  main { padding-block: 1.5rem 0; }
  main .markdown { font-size: 11pt; orphans: 3; widows: 3; }
  .skip-link, .site-header nav, .site-footer, .neighbours, .pagination, .read-more,
  .markdown .heading-anchor, .copyable > button { display: none; }
  .site-header { padding-top: 0; }
  :is(h1, h2, h3, h4, h5, h6) { break-after: avoid; }
  :is(img, figure, tr, .snippet) { break-inside: avoid; }
  .markdown table { display: table; overflow: visible; }
  .markdown a { color: inherit; }
  :is(.post, .page) .markdown a[href^="http"]:not(:has(img))::after {
    content: " (" attr(href) ")";
    color: var(--typecase-muted);
    font-size: 0.8em;
    overflow-wrap: anywhere;
  }
}
`;
