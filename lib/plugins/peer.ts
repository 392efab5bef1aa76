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
  const wanted = `${name}@${range}`;
  const errors: unknown[] = [];
  for (const specifier of [name + path, `npm:${wanted}${path}`]) {
    try {
      return await import(/* @vite-ignore */ specifier);
    } catch (error) {
      errors.push(error);
    }
  }
  throw new Error(
    `${feature} needs the optional package ${name}: ` +
      `run \`deno add npm:${wanted}\` or \`npm install ${wanted}\`, ` +
      "and give Deno leave to run it (-A)",
    { cause: errors },
  );
}
