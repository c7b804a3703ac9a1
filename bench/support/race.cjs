// Globals for the test files of a benchmark.
const fs = require("node:fs");

/** Hands named figures to the benchmark that started this process. */
globalThis.report = (figures) => fs.appendFileSync(process.env.FIGURES, `${JSON.stringify(figures)}\n`);

/** Each contestant's median time in milliseconds. They take turns, after one round to warm up. */
globalThis.race = (contestants, rounds = 9) => {
  const times = Object.entries(contestants).map(([name, work]) => ({ name, work, taken: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { work, taken } of round % 2 ? times : times.toReversed()) {
      const start = performance.now();
      work();
      if (round > 0) taken.push(performance.now() - start);
    }
  }
  return Object.fromEntries(times.map(({ name, taken }) => [name, taken.sort((a, b) => a - b)[rounds >> 1]]));
};
