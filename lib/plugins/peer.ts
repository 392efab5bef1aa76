/**
 * Loads an optional package: the project's own copy, or else the one that Deno fetches on first use.
 * Its name is a value, since Deno and bundlers fetch for everyone what an import spells out.
 * `path` names a module within it.
 */
export async function importPeer<T>(
  name: string,
  range: string,
  feature: string,
  path = "",
): Promise<T> {
  const errors: unknown[] = [];
  for (const root of [name, `npm:${name}@${range}`]) {
    try {
      return await import(/* @vite-ignore */ root + path);
    } catch (error) {
      errors.push(error);
    }
  }
  throw missingPeer(name, range, feature, errors);
}

/**
 * Runs an import that spells out a package which Deno has for everyone, and npm only on request.
 * Any other failure is passed on.
 */
export async function needingPeer<T>(
  name: string,
  range: string,
  feature: string,
  loading: Promise<T>,
): Promise<T> {
  try {
    return await loading;
  } catch (error) {
    const isMissing = new RegExp(`['"]${name}['"/]`).test(String(error));
    throw isMissing ? missingPeer(name, range, feature, error) : error;
  }
}

function missingPeer(name: string, range: string, feature: string, cause: unknown): Error {
  const wanted = `${name}@${range}`;
  return new Error(
    `${feature} needs the optional package ${name}: ` +
      `run \`deno add npm:${wanted}\` or \`npm install ${wanted}\`, ` +
      "and give Deno leave to run it (-A)",
    { cause },
  );
}
