import { makeProject, medianRound, timeRuns } from "./support/measure.mjs";

const CASES = 10_000;
const MARKS = 1000;

/** With `selector`, every tenth case is marked by a call of its own. They are skipped, or fail as expected, in turn. */
function suite(selector) {
  const marked = Array.from({ length: MARKS }, (_, n) => (n * CASES) / MARKS);
  const marks = marked.map((n, index) => `mark.${index % 2 ? "failing" : "skip"}(${selector?.(n)}, "reason ${n}");`);
  const wrong = new Set(selector && marked);
  const cases = Array.from({ length: CASES }, (_, n) => `case ${n}: { n: ${n}, double: ${wrong.has(n) ? -1 : 2 * n} }`);
  return makeProject({
    "cases.yaml": cases.join("\n"),
    "a.test.js": `
      const { mark } = require("jest-behaves");
      where.file("cases.yaml").it(({ n, double }) => expect(n * 2).toBe(double));
      ${selector ? marks.join("\n") : ""}`,
  });
}

export default function* marks() {
  const selectors = { title: (n) => `"case ${n}"`, RegExp: (n) => `/^case ${n}$/` };
  const [unmarked, ...times] = timeRuns([suite(), ...Object.values(selectors).map(suite)], 15);
  for (const [index, kind] of Object.keys(selectors).entries()) {
    const work = `1,000 marks by ${kind} over 10,000 cases, against the unmarked run`;
    yield { work, ...medianRound(times[index], unmarked), unit: "ms", atMost: 1.1 };
  }
}
