import { formatProblem, type Problem } from "../errors/problem.ts";

/** A build that wrote nothing, because of its problems. */
export class BuildError extends Error {
  /** Always `"BuildError"`. */
  override name = "BuildError";
  /** All problems of the site, whether they stopped the build or not. */
  readonly problems: Problem[];

  /** `fatal` are those of the `problems` that stopped the build. */
  constructor(fatal: Problem[], problems: Problem[]) {
    super(`the site was not written:\n${fatal.map(formatProblem).join("\n")}`);
    this.problems = problems;
  }
}
