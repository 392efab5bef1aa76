import { SaxesParser } from "./packages.ts";

/** The root element, as `{ name, attributes, text, children }`. It throws on malformed XML. */
export function parseXml(xml) {
  const open = [{ text: "", children: [] }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ name, attributes }) => {
    const values = Object.values(attributes).map(({ name, value }) => [name, value]);
    const element = { name, attributes: Object.fromEntries(values), text: "", children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  for (const event of ["text", "cdata"]) parser.on(event, (text) => open.at(-1).text += text);
  parser.write(xml).close();
  return open[0].children[0];
}

/** The elements at a path such as `entry/author/name`. */
export function select(root, path) {
  return path.split("/").reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((e) => e.name === name)),
    [root],
  );
}

export function textsAt(root, path) {
  return select(root, path).map(({ text }) => text);
}
