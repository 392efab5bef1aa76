/** Repeats measurements so that a busy moment falls on all contenders alike. */

/**
 * Runs each contender once in each round, and gives the median of each one's figures. One that is
 * `undefined` is left out. The order turns, so that none always inherits the same one's garbage.
 * Work that comes in `parts` takes turns at each part, whose number the contender is given.
 */
export async function medians(rounds, contenders, parts = 1) {
  const order = Object.keys(contenders).filter((name) => contenders[name]);
  const figures = Object.fromEntries(order.map((name) => [name, Array(rounds).fill(0)]));
  for (let round = 0; round < rounds; round++) {
    for (let part = 0; part < parts; part++) {
      for (const name of order) figures[name][round] += await contenders[name](part);
      order.reverse();
    }
  }
  return Object.fromEntries(order.map((name) => [name, median(figures[name])]));
}

export function median(figures) {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1];
}

export const secondsSince = (start) => (performance.now() - start) / 1000;
