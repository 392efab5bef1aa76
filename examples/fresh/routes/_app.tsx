import { markdownStyles } from "@typecase/typecase";
import type { PageProps } from "fresh";

const STYLES = `
  :root { color-scheme: light dark }
  body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; font: 1.1rem/1.6 system-ui }
  body > nav { display: flex; gap: 1rem; margin-bottom: 2rem }
  textarea { box-sizing: border-box; width: 100%; padding: 0.5rem; font: 1rem/1.4 monospace }
  label { display: block; margin-bottom: 1.5rem }
  ${markdownStyles}`;

export default function App({ Component }: PageProps) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>The tea room</title>
        <style dangerouslySetInnerHTML={{ __html: STYLES }} />
      </head>
      <body>
        <nav aria-label="Site">
          <a href="/">The tea room</a>
          <a href="/notes">Notes</a>
          <a href="/blog/">Blog</a>
          <a href="/preview">Preview</a>
        </nav>
        <main>
          <Component />
        </main>
      </body>
    </html>
  );
}
