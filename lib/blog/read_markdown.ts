/** Reads the front matter of one Markdown file, and settles its title, date and address. */
import { decodeString } from "micromark-util-decode-string";
import { type Problem, toProblem } from "../errors/problem.ts";
import { runNow, runWaiting } from "../errors/promises.ts";
import { keyOf } from "../front_matter/fields.ts";
import { readMetadata } from "../front_matter/metadata.ts";
import { readFrontMatter } from "../front_matter/mod.ts";
import { copyStrings } from "../memory/copy_strings.ts";
import type { Options } from "../options/options.ts";
import { type Decoder, decodeText } from "../text/decode.ts";
import { themeFields } from "../front_matter/theme_fields.ts";
import { below, nameOf } from "../text/paths.ts";
import { isFolderPage, isJekyllPost, JEKYLL_POSTS, pageOutput, plainPlace } from "./addresses.ts";
import { firstHeading } from "./bodies/titles.ts";
import { dateAtStart, dateInPath, startsWithDate, titleInPath } from "./file_names.ts";
import { byNormalKey, type Fields } from "./hiding/visibility.ts";
import { withInherited } from "./inherited.ts";
import type { Settings } from "./settings.ts";
import type { Source, Title } from "./source.ts";
import type { SiteFile } from "./types.ts";

/** What reading one Markdown file gave. */
export interface MarkdownResult {
  source?: Source;
  /** Its front matter, even if it makes no page. */
  fields?: Fields;
  problems: Problem[];
}

export function readMarkdown(
  role: Source["kind"],
  file: string,
  given: SiteFile,
  settings: Settings,
  decode?: Decoder,
  inherited: Fields[] = [],
): MarkdownResult {
  const result: MarkdownResult = { problems: [] };
  try {
    result.source = readSource(
      role,
      { path: file, content: given.content },
      settings,
      decode,
      inherited,
      result,
    );
  } catch (error) {
    result.problems.push(toProblem(file, error));
  }
  return result;
}

function readSource(
  role: Source["kind"],
  { path: file, content }: SiteFile,
  settings: Settings,
  decode: Decoder | undefined,
  inherited: Fields[],
  result: MarkdownResult,
): Source | undefined {
  const warn = (message: string, line?: number): void => {
    result.problems.push({ kind: "warning", file, ...line && { line }, message });
  };
  const decoded = typeof content === "string" ? undefined : decode?.(content);
  const { text, warning } = decoded ?? decodeText(content);
  if (warning) warn(warning);
  const { fields, body, skippedLines, warnings } = readFrontMatter(text);
  result.fields = byNormalKey(fields);
  for (const { message, line } of warnings) warn(message, line);
  const { path } = plainPlace(file, settings);
  // Hugo's `_index.md` is no post. Most hold only settings for a list that Typecase makes itself.
  const isSection = isFolderPage(path) && nameOf(path).startsWith("_");
  // An empty home page, such as Jekyll's with `layout: home`, asks for that list too.
  if ((isSection || (isFolderPage(path) && nameOf(path) === path)) && body.trim() === "") return;
  const kind = isSection ? "page" : role;

  const { permalinks, timeZone } = settings;
  const isJekyll = below(JEKYLL_POSTS, path) !== undefined || (permalinks && isJekyllPost(path)) ||
    (startsWithDate(file) && fields.some(({ key }) => keyOf(key) === "layout"));
  const metadata = readMetadata(withInherited(fields, inherited), {
    spacesPartTags: isJekyll,
    ownAddress: Boolean(permalinks),
    lenient: Boolean(permalinks),
    warn,
    timeZone,
  });
  if (permalinks) {
    const { tags, image } = themeFields(metadata.fields);
    metadata.tags.push(...tags);
    // Liquid puts a title into the page as HTML, so authors write `&#58;` for a colon.
    metadata.title &&= metadata.title.replace(/&#?\w+;/g, (entity) => decodeString(entity));
    metadata.image ??= image;
  }
  if (kind === "post") metadata.date ??= (permalinks && dateAtStart(path)) ?? dateInPath(file);
  return {
    kind,
    file,
    output: pageOutput(file, metadata.slug, settings),
    metadata,
    content: decoded ? text : content,
    bodyStart: text.length - body.length,
    skippedLines,
    ...metadata.title
      ? { title: copyStrings(metadata.title), titleIsHeading: false }
      : titleFromBody(body, file, path, settings.markdown),
    ...permalinks && kind === "page" && body.trim() === "" && { isEmpty: true },
  };
}

function titleFromBody(
  body: string,
  file: string,
  path: string,
  markdown: Options,
): Title & Pick<Source, "awaitedTitle"> {
  const toTitle = (heading?: string): Title => ({
    title: copyStrings(heading ?? titleInPath(path)),
    titleIsHeading: heading !== undefined,
  });
  const heading = runWaiting(firstHeading(body, file, markdown));
  if (!(heading instanceof Promise)) return toTitle(heading);
  const plugins = markdown.plugins?.map((plugin) => ({ ...plugin, transform: undefined }));
  const written = runNow(firstHeading(body, file, { ...markdown, plugins }));
  return { ...toTitle(written), awaitedTitle: heading.then(toTitle) };
}

/** Gives each source its awaited title. There is a promise only if any has one. */
export function awaitTitles(sources: Source[]): Promise<unknown> | undefined {
  const titles = sources.flatMap((source) =>
    source.awaitedTitle?.then((title) => Object.assign(source, title)) ?? []
  );
  return titles.length ? Promise.all(titles) : undefined;
}
