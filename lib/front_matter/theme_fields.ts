/** The places where Zola and well-known themes keep a post's tags and its picture. */
import { keyOf } from "./fields.ts";

const PICTURES = [
  "image",
  "images",
  "cover",
  "coverimage",
  "featuredimage",
  "featureimage",
  "thumbnail",
];

/** The keys of a table that stands for a picture. */
const SOURCES = ["path", "image", "src", "url", "feature"];

function valueAt(table: unknown, key: string): unknown {
  return Object.entries(Object(table)).find(([written]) => keyOf(written) === key)?.[1];
}

function pictureIn(value: unknown): string | undefined {
  const [first] = [value].flat();
  const found = [first, ...SOURCES.map((key) => valueAt(first, key))]
    .find((one) => typeof one === "string" && /[./]/.test(one));
  return (found as string | undefined)?.trim();
}

export function themeFields(fields: Record<string, unknown>): { tags: string[]; image?: string } {
  const tags = ["tags", "categories"].flatMap((key) => valueAt(fields.taxonomies, key) ?? []);
  return {
    tags: tags.filter((tag) => typeof tag === "string"),
    image: [fields, fields.extra, fields.params]
      .flatMap((table) => PICTURES.map((key) => pictureIn(valueAt(table, key)))).find(Boolean),
  };
}
