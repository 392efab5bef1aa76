/**
 * Loads an optional package: the project's own copy, or else the one that Deno fetches on first use.
 * Its name is a value, since Deno and bundlers fetch for everyone what an import spells out.
 * `path` names a module within it.
 */
export function importPeer<T>(name: string, range: string, feature: string, path = ""): Promise<T> {
  return withPeer(name, range, feature, (root) => import(/* @vite-ignore */ root + path));
}

/** The folder of an optional package that has files to read, and no module to run. */
export function locatePeer(name: string, range: string, feature: string): Promise<URL> {
  return withPeer(name, range, feature, async (root) => {
    const manifest = `${root}/package.json`;
    await import(/* @vite-ignore */ manifest, { with: { type: "json" } });
    return new URL(".", import.meta.resolve(manifest));
  });
}

async function withPeer<T>(
  name: string,
  range: string,
  feature: string,
  load: (root: string) => Promise<T>,
): Promise<T> {
  const errors: unknown[] = [];
  for (const root of [name, `npm:${name}@${range}`]) {
    try {
      return await load(root);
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
    const isMissing = new RegExp(`['"]${name}['"]`).test(String(error));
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
