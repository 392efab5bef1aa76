/** Something wrong with a site, and where. */
export interface Problem {
  /**
   * `"error"`: the file cannot be published. `"warning"`: it is published on a guess.
   * `"link"`: a link, anchor or image leads nowhere. `"removed"`: part of the text is left out.
   */
  kind: "error" | "warning" | "link" | "removed";
  /** The file's path in the site folder. */
  file: string;
  /** The line in that file. */
  line?: number;
  /** The cause, and the remedy where there is one. */
  message: string;
  /** Set on a removal that leaves all words, pictures and links in place, such as a `style`'s. */
  cosmetic?: true;
  /** Set on a warning that a build gives once for the whole site: how often it holds in this file. */
  count?: number;
}

/**
 * A fault in a file's content. Whoever knows the file's name turns it into a problem.
 * @internal
 */
export class ContentError extends Error {
  override name = "ContentError";
  /** The line at which it lies, where there is one. */
  readonly line?: number;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** A file that cannot be read, whatever it holds. */
export class FileError extends Error {
  override name = "FileError";
  /** The message, without the file's name. */
  readonly reason: string;

  constructor(file: string, reason: string) {
    super(`${file}: ${reason}`);
    this.reason = reason;
  }
}

/** The message of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toProblem(file: string, error: unknown): Problem {
  return {
    kind: "error",
    file,
    line: error instanceof ContentError ? error.line : undefined,
    message: error instanceof FileError ? error.reason : reasonOf(error),
  };
}

/** `posts/tea.md:3: cannot read the date …` */
export function formatProblem({ file, line, message }: Problem): string {
  return `${file}${line ? `:${line}` : ""}: ${message}`;
}
