/**
 * Works out an SVG's stylesheets. svg-to-pdfkit knows no combinator, variable or at-rule, and
 * without them a Mermaid diagram is black boxes, and a logo takes its colours for the dark.
 */
import { allIn, partsOf, type Shape, textIn } from "./shapes.ts";

type Declarations = [property: string, value: string][];

/** One compound selector, such as `rect.node`. */
interface Step {
  tests: ((shape: Shape) => boolean)[];
  /** Whether the step before it must be the parent, and not just an ancestor. */
  isChild: boolean;
}

interface Rule {
  steps: Step[];
  specificity: number;
  declarations: Declarations;
}

const SIMPLE = /([.#]?)([\w-]+)|\[([\w-]+)(?:=["']?([^\]"']*)["']?)?\]|(:root)|\*|./g;
const IMPORTANT = /\s*!\s*important$/;
/** Variables can double a value at each step. */
const LONGEST_VALUE = 1000;

/** Sets each shape's `style`. */
export function applyStyles(root: Shape): void {
  const sheets = allIn(root).filter(({ name }) => name === "style").map(textIn);
  const rules = rulesOf(sheets.join("\n"), root).sort((a, b) => a.specificity - b.specificity);
  const visit = (path: Shape[], inherited: Record<string, string>): void => {
    const shape = path.at(-1)!;
    const all = [
      ...rules.filter(({ steps }) => matches(steps, path)).flatMap((rule) => rule.declarations),
      ...declarationsOf(shape.attributes.style ?? ""),
    ];
    const ranked = [...all, ...all.filter(([, value]) => IMPORTANT.test(value))];
    const own = ranked.filter(([name]) => name.startsWith("--"));
    const variables = own.length ? { ...inherited, ...Object.fromEntries(own) } : inherited;
    for (const [name, value] of ranked) {
      if (!name.startsWith("--")) shape.style[name] = resolve(value, variables);
    }
    delete shape.attributes.style;
    for (const [name, value] of Object.entries(shape.attributes)) {
      if (value.startsWith("var(")) shape.attributes[name] = resolve(value, variables);
    }
    for (const child of partsOf(shape)) visit([...path, child], variables);
  };
  visit([root], {});
}

/** The rules at the top level. Those within an at-rule are for other media, or for animation. */
function rulesOf(sheet: string, root: Shape): Rule[] {
  const rules: Rule[] = [];
  const parts = sheet.replace(/\/\*[^]*?(?:\*\/|$)/g, "").split(/([{}])/);
  let depth = 0;
  parts.forEach((part, at) => {
    if (part === "}") depth = Math.max(0, depth - 1);
    if (part !== "{" || depth++ > 0) return;
    const selectors = parts[at - 1].split(";").at(-1)!;
    if (selectors.includes("@")) return;
    const declarations = declarationsOf(parts[at + 1]);
    for (const one of selectors.split(",")) rules.push({ ...selectorOf(one, root), declarations });
  });
  return rules;
}

/** A selector with anything unknown in it, such as `:hover`, matches nothing. */
function selectorOf(selector: string, root: Shape): Omit<Rule, "declarations"> {
  let specificity = 0;
  const words = selector.replaceAll(">", " > ").trim().split(/\s+/);
  const steps = words.flatMap((word, at): Step[] => {
    if (word === ">") return [];
    const tests = [...word.matchAll(SIMPLE)].map(([whole, mark, name, key, value, isRoot]) => {
      specificity += mark === "#" ? 1e6 : mark === "" ? 1 : whole === "*" ? 0 : 1e3;
      return (shape: Shape): boolean => {
        const { attributes } = shape;
        if (mark === "#") return attributes.id === name;
        if (mark === ".") return ` ${attributes.class ?? ""} `.includes(` ${name} `);
        if (key) return key in attributes && (value === undefined || attributes[key] === value);
        return isRoot ? shape === root : whole === "*" || shape.name === name;
      };
    });
    return [{ tests, isChild: words[at - 1] === ">" }];
  });
  return { steps, specificity };
}

/** Whether the last shape of `path` matches. Each step keeps all the ancestors that it could be. */
function matches(steps: Step[], path: Shape[]): boolean {
  let places = [path.length - 1];
  for (let index = steps.length - 1; index >= 0; index--) {
    const { tests, isChild } = steps[index];
    places = places.filter((at) => at >= 0 && tests.every((test) => test(path[at])));
    if (index === 0 || places.length === 0) return places.length > 0;
    places = isChild ? places.map((at) => at - 1) : [...Array(places.at(-1)).keys()];
  }
  return false;
}

function declarationsOf(block: string): Declarations {
  return block.split(";").flatMap((declaration): Declarations => {
    const [name, ...value] = declaration.split(":");
    return value.length ? [[name.trim(), value.join(":").trim()]] : [];
  });
}

/** A value as it is on paper, which is light. */
function resolve(value: string, variables: Record<string, string>): string {
  for (let turn = 0; turn < 8 && value.length < LONGEST_VALUE && value.includes("var("); turn++) {
    value = value.replace(
      /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/,
      (_, name: string, fallback = "") => variables[name] ?? fallback.trim(),
    );
  }
  const light = /^light-dark\(((?:[^(),]|\([^()]*\))*),/.exec(value)?.[1];
  return light ?? value.replace(IMPORTANT, "");
}

/** The forms of colour that svg-to-pdfkit cannot read, as its channels and opacity. */
export function readColor(written = ""): [number[], number] | undefined {
  const hex = /^#(?:[\da-f]{4}){1,2}$/i.test(written) &&
    (written.length > 5 ? written : written.replace(/\w/g, "$&$&")).match(/\w\w/g)!
      .map((digits) => parseInt(digits, 16));
  if (hex) return [hex.slice(0, 3), hex[3] / 255];
  const [, kind, list] = /^(rgb|hsl)a?\((.*)\)$/i.exec(written) ?? [];
  const [first, second, third, alpha = "1"] = list?.match(/-?[\d.]+%?/g) ?? [];
  if (!third) return;
  const share = (value: string, whole: number): number =>
    Math.max(0, Math.min(1, parseFloat(value) / (value.endsWith("%") ? 100 : whole) || 0));
  const channels = kind.toLowerCase() === "rgb"
    ? [first!, second, third].map((value) => share(value, 255))
    : fromHsl(parseFloat(first!) || 0, share(second, 100), share(third, 100));
  return [channels.map((channel) => Math.round(channel * 255)), share(alpha, 1)];
}

/** Each channel is full within 60° of its own hue, and fades out over the next 60°. */
function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const chroma = saturation * (1 - Math.abs(2 * lightness - 1));
  return [0, 120, 240].map((own) => {
    const away = Math.abs(((hue - own) % 360 + 540) % 360 - 180);
    return lightness + chroma * (Math.max(0, Math.min(1, 2 - away / 60)) - 0.5);
  });
}
