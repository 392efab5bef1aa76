import { clockIn } from "../lib/front_matter/time_zones.ts";

/** The files of a new site, by their path. */
type Files = Record<string, string>;

const OPTIONS = `{
  // Where the site is published. Feeds and canonical links need it.
  // url: "https://example.org/blog/",
  title: "My blog",
  description: "Notes on what I make and learn.",
  language: "en",
  // Quotation marks follow the language: “…”, „…“, « … » or 「…」.
  localQuotes: true,
}`;

interface DenoSettings {
  tasks: Record<string, string>;
  links: string[];
  imports: { preact: string };
  compilerOptions: Record<string, string>;
  exclude: string[];
}

/** A config with these options: in TypeScript, or in either kind of JavaScript module. */
export function configFile(kind: "tsx" | "ts" | "module" | "commonjs", options: string): Files {
  if (kind === "tsx" || kind === "ts") {
    return {
      [`typecase.config.${kind}`]: `import type { Config } from "@typecase/typecase/cli";

export default ${options} satisfies Config;
`,
    };
  }
  return {
    "typecase.config.js": `/** @type {import("@typecase/typecase/cli").Config} */
${kind === "module" ? "export default" : "module.exports ="} ${options};
`,
  };
}

/** A Deno project. `link` is the path from it to Typecase. */
export function denoProject(link: string): Files {
  return {
    ...configFile("tsx", OPTIONS),
    "deno.json": json(denoSettings(link)),
    ".gitignore": "dist/\n",
  };
}

export function denoSettings(link: string): DenoSettings {
  const typecase = "deno run -A @typecase/typecase/cli";
  return {
    tasks: { new: `${typecase} new`, serve: `${typecase} serve`, build: `${typecase} build` },
    links: [link],
    imports: { preact: "npm:preact@^10.26.0" },
    compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact" },
    exclude: ["dist/"],
  };
}

/**
 * A project for the installed package. Its config is JavaScript, which Node 20 can load, in the
 * kind of module that the folder's package.json asks for.
 */
export function nodeProject(kind: "module" | "commonjs"): Files {
  return {
    ...configFile(kind, OPTIONS),
    "package.json": json({ private: true, type: "module" }),
    ".gitignore": "dist/\nnode_modules/\n",
  };
}

/** The day in a time zone, or else on this machine, as `2021-01-16`. */
export function today(timeZone?: string): string {
  const now = new Date();
  const clock = timeZone ? clockIn(timeZone, +now) : +now - now.getTimezoneOffset() * 60_000;
  return new Date(clock).toISOString().slice(0, 10);
}

export function sampleContent(): Files {
  return {
    "posts/hello.md": `---
title: Hello, world
date: ${today()}
tags: [news]
---

This post is the file \`posts/hello.md\`. Each Markdown file in that folder is a post.

<!-- more -->

The front page shows a post as far as its \`<!-- more -->\` line.

## Links and code

Link to [another page](../about.md) by its file, and the link works wherever the site is published.
Put pictures beside the post, and other files in \`static/\`.

\`\`\`ts
const greeting: string = "Hello, world";
\`\`\`
`,
    "about.md": `---
title: About
---

A Markdown file outside \`posts/\` is a page of its own. This one is \`about.md\`.
`,
  };
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
