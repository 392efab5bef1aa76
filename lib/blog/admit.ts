/** Adds a file to a site's sources, along with who may see it. */
import { decodeText } from "../text/decode.ts";
import { isJekyllPost } from "./addresses.ts";
import { dueTime } from "./dates.ts";
import { dateInPath } from "./file_names.ts";
import { isPlainStatic } from "./folders.ts";
import { foreignFields, isDocument } from "./hiding/foreign_posts.ts";
import { bundleOf, type Hiding } from "./hiding/mod.ts";
import { type Fields, VISIBLE } from "./hiding/visibility.ts";
import { whole } from "./lazy_file.ts";
import type { MarkdownResult } from "./read_markdown.ts";
import type { Settings } from "./settings.ts";
import type { Asset, Sources } from "./source.ts";

interface Admission {
  addAsset(asset: Asset): void;
  /** A file that its path hides is not read, so it may hold anything. */
  addMarkdown(file: string, read: (inherited: Fields[]) => MarkdownResult): void;
  addExcluded(file: string): void;
}

export function admit(sources: Sources, hiding: Hiding, settings: Settings): Admission {
  const warn = (file: string, message: string, list = sources.ifPublished): void => {
    list.push({ kind: "warning", file, message });
  };
  const hide = (file: string, hidden: string): void => {
    sources.visibility.set(file, { ...VISIBLE, hidden });
  };
  function isHiddenByPath(file: string): boolean {
    const { hidden, warning } = hiding.byPath(file);
    if (warning) warn(file, warning, hidden ? sources.problems : sources.ifPublished);
    if (hidden) hide(file, hidden);
    return hidden !== undefined;
  }

  return {
    addExcluded: (file) => hide(file, "is named by exclude"),

    addAsset(asset): void {
      const { file, content } = asset;
      if (isHiddenByPath(file)) return;
      sources.assets.push(asset);
      if (!isDocument(file) || isPlainStatic(file, settings.folders)) return;
      // It may be a draft, so it stays hidden if it cannot be read.
      hide(file, "has an error");
      const fields = foreignFields(file, textOrNothing(whole(content)));
      const visibility = hiding.byFields(file, fields ?? {});
      sources.visibility.set(file, visibility);
      if (!fields) sources.parts.add(file);
      else {
        warn(file, "is not Markdown, so it is copied with its front matter, and is in no list");
      }
    },

    addMarkdown(file, read): void {
      if (isHiddenByPath(file)) return;
      const { source, fields = {}, problems } = read(
        settings.permalinks ? hiding.inherited(file) : [],
      );
      const { date, publishDate, expiryDate } = source?.metadata ?? {};
      const inZone = source && settings.timeZone &&
        { date, publishdate: publishDate, expirydate: expiryDate };
      const visibility = hiding.byFields(
        file,
        inZone ? { ...fields, ...withValues(inZone) } : fields,
      );
      const day = date ?? (isJekyllPost(file) ? dateInPath(file) : undefined);
      visibility.from = Math.max(visibility.from, dueTime(day), dueTime(publishDate));
      if (settings.permalinks && source?.metadata.draft) visibility.draft = true;
      sources.visibility.set(file, visibility);
      if (visibility.hidden) return;
      sources.problems.push(...problems);
      if (problems.some(({ kind }) => kind === "error")) return hide(file, "has an error");
      if (!source) return;
      const { draft, listed } = visibility;
      const isMarked = !draft || source.metadata.draft;
      sources.markdown.push(
        isMarked ? source : { ...source, metadata: { ...source.metadata, draft } },
      );
      if (source.kind !== "post" || date) return;
      if (!bundleOf(file, settings)) sources.parts.add(file);
      if (listed && !draft) {
        warn(file, "has no date, so it is left out of the index and the feeds; add a date field");
      }
    },
  };
}

function withValues(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function textOrNothing(content: string | Uint8Array): string {
  try {
    return decodeText(content).text;
  } catch {
    // Binary data has no front matter.
    return "";
  }
}
