/** The places where Zola and well-known themes keep a post's tags and its picture. */
import { keyOf } from "./fields.ts";
import { flagOf } from "./metadata.ts";

const PICTURES = [
  "image",
  "images",
  "cover",
  "coverimage",
  "featuredimage",
  "featureimage",
  "coverimg",
  "headerimage",
  "headerimg",
  "overlayimage",
  "thumbnail",
  "teaser",
  "ogimage",
];

/** These are only for link previews. */
const UNSHOWN = ["images", "ogimage"];

/** Those that themes show on the page. */
const COVERS = ["cover", ...PICTURES.filter((key) => key !== "cover" && !UNSHOWN.includes(key))];

/** A path or a URL, and no sentence: with a space in it, it must end as a file's name does. */
const LINK = /^\S*[./]\S*$|\.[a-z]\w{2,3}(?:[?#]\S*)?$/i;

/** The keys of a table that stands for a picture. */
const SOURCES = ["path", "image", "src", "url", "feature"];

function valueAt(table: unknown, key: string): unknown {
  return Object.entries(Object(table)).find(([written]) => keyOf(written) === key)?.[1];
}

function pictureIn(value: unknown): string | undefined {
  const found = [value, ...SOURCES.map((key) => valueAt(value, key))]
    .find((one) => typeof one === "string" && LINK.test(one.trim()));
  return (found as string | undefined)?.trim();
}

export function themeFields(fields: Record<string, unknown>): { tags: string[]; image?: string } {
  const tags = ["tags", "categories"].flatMap((key) => valueAt(fields.taxonomies, key) ?? []);
  return {
    tags: tags.filter((tag) => typeof tag === "string"),
    image: pictureAt(PICTURES, fields)?.link,
  };
}

/** The picture that a post's front matter gives it to show, as written. */
export function coverField(
  fields: Record<string, unknown>,
): { link: string; alt: string; isHidden: boolean } | undefined {
  const found = pictureAt(COVERS, fields);
  if (!found) return;
  const { link, value, table, key } = found;
  const alt = [
    valueAt(value, "alt"),
    valueAt(table, `${key}alt`),
    valueAt(table, "imagedescription"),
  ]
    .find((one) => typeof one === "string");
  return { link, alt: alt?.trim() ?? "", isHidden: flagOf(valueAt(value, "hidden")) ?? false };
}

/** The first of `keys` that names a picture, and where it stands. */
function pictureAt(
  keys: string[],
  fields: Record<string, unknown>,
): { link: string; value: unknown; table: unknown; key: string } | undefined {
  for (const table of [fields, fields.extra, fields.params, fields.header]) {
    if (typeof table !== "object") continue;
    // Each post in a list is asked, so its keys are spelled out only once.
    const written = Object.keys(Object(table)).map(keyOf);
    for (const key of keys.filter((key) => written.includes(key))) {
      const [value] = [valueAt(table, key)].flat();
      const link = pictureIn(value);
      if (link) return { link, value, table, key };
    }
  }
}
