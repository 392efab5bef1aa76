/** Turns TeX into SVG, with the optional package MathJax. */
import { importPeer } from "../../plugins/peer.ts";

/** As much of MathJax as is used here. To import its types would fetch it for everyone. */
interface MathJax {
  mathjax: { handleRetriesFor<T>(work: () => T): Promise<T> };
  liteAdaptor(): { parse(html: string): unknown; serializeXML(node: unknown): string };
  TeX: new (options: object) => unknown;
  SVG: new (options: object) => unknown;
  HTMLDocument: new (...parts: unknown[]) => {
    convert(tex: string, options: object): { children: { kind: string }[] };
  };
}

/** Gives a formula in the parts that a line may end between, or throws the reason why not. */
export type Typeset = (tex: string, display: boolean, exes: number) => Promise<string[]>;

/** None of these loads a file or makes a link, as `require` and `html` would. */
const PACKAGES = `Base Ams AmsCd Bbox Boldsymbol Braket Cancel Cases Centernot Color ConfigMacros
  Empheq Enclose Extpfeil Gensymb Mathtools Newcommand Textcomp TextMacros Unicode Upgreek Verb`
  .split(/\s+/);

const MODULES = [
  "mathjax",
  "adaptors/liteAdaptor",
  "handlers/html/HTMLDocument",
  "input/tex",
  "output/svg",
  // Lets MathJax import the rarer parts of its font.
  "util/asyncLoad/esm",
  ...PACKAGES.map((name) => `input/tex/${name.toLowerCase()}/${name}Configuration`),
];

/** What KaTeX, and so much Markdown, takes for granted. */
const MACROS = {
  argmax: "\\operatorname*{arg\\,max}",
  argmin: "\\operatorname*{arg\\,min}",
  bm: "\\boldsymbol",
  ...Object.fromEntries([..."NRZ"].map((set) => [set, `\\mathbb{${set}}`])),
};

/** Sites take `\text{max_length}` and `\text{# of heads}` as typed, though TeX would not. */
function lenient(tex: string): string {
  return tex.replace(
    /\\text[a-z]*\{[^{}$]*\}/g,
    (text) => text.replace(/(?<!\\)(?:[_&]|#(?!\d))/g, "\\$&"),
  );
}

/** For one document: a macro or a label lasts from its formula to the end. */
export async function loadMathJax(): Promise<Typeset> {
  const parts = {} as MathJax;
  for (const name of MODULES) {
    Object.assign(parts, await importPeer("@mathjax/src", "^4.1.0", "math", `/js/${name}.js`));
  }
  const { mathjax, liteAdaptor, TeX, SVG, HTMLDocument } = parts;
  const adaptor = liteAdaptor();
  const page = new HTMLDocument(adaptor.parse(""), adaptor, {
    InputJax: new TeX({
      packages: PACKAGES.map((name) => name.toLowerCase()),
      macros: MACROS,
      tags: "ams",
      formatError(_: unknown, { message }: Error): never {
        throw new Error(message);
      },
    }),
    OutputJax: new SVG({ fontCache: "none", displayOverflow: "linebreak" }),
  });
  return async (tex, display, exes) => {
    const metrics = { display, em: 16, ex: 8, containerWidth: exes * 8 };
    const { children } = await mathjax.handleRetriesFor(() => page.convert(lenient(tex), metrics));
    return children.filter(({ kind }) => kind === "svg").map((svg) => adaptor.serializeXML(svg));
  };
}
