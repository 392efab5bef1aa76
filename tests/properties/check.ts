/**
 * Runs a property on a fixed seed. For a long run, `PROPERTY_SECONDS=60` gives each property that
 * much time, and `PROPERTY_SEED=7` starts somewhere else.
 */
import { fc } from "../support/packages.ts";

const seconds = Number(Deno.env.get("PROPERTY_SECONDS") ?? 0);
const seed = Number(Deno.env.get("PROPERTY_SEED") ?? 1);

const BATCH = 200;

export function holds(name, { runs }, inputs, predicate) {
  const property = fc.asyncProperty(...inputs, async (...values) => {
    try {
      await predicate(...values);
    } catch (error) {
      if (error.name !== "LimitError") throw error;
    }
  });
  Deno.test(name, async () => {
    await fc.assert(property, { seed, numRuns: runs });
    const end = Date.now() + seconds * 1000;
    let batches = 0;
    while (Date.now() < end) {
      await fc.assert(property, { seed: seed * 1_000_003 + ++batches, numRuns: BATCH });
    }
    if (batches) console.log(`${runs + batches * BATCH} runs`);
  });
}
