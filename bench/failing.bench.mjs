import { makeProject, medianRound, timeRuns } from "./support/measure.mjs";

const FORMATS = {
  yaml: (rows) => rows.map(({ a, b, sum }) => `- a: ${a}\n  b: ${b}\n  sum: ${sum}\n`).join(""),
  csv: (rows) => `a,b,sum\n${rows.map(({ a, b, sum }) => `${a},${b},${sum}\n`).join("")}`,
};

const BODY = "({ a, b, sum }) => { expect(a + b).toBe(sum); }";

/** The same cases for both sides. `test.each` gets them as JSON, which is the quickest that it can. */
export function projects(format, size, failing) {
  const isWrong = (n) => Math.floor(((n + 1) * failing) / size) > Math.floor((n * failing) / size);
  const rows = Array.from({ length: size }, (_, n) => ({ a: n, b: 1, sum: isWrong(n) ? -1 : n + 1 }));
  const fields = '{ a: "number", b: "number", sum: "number" }';
  return [
    makeProject({
      [`cases.${format}`]: FORMATS[format](rows),
      "a.test.js": `where.file("cases.${format}", { fields: ${fields} }).it(":a + :b", ${BODY});`,
    }),
    makeProject({
      "cases.json": JSON.stringify(rows),
      "a.test.js": `test.each(require("./cases.json"))("$a + $b", ${BODY});`,
    }),
  ];
}

function compare(work, folders, rounds, flags = []) {
  const { ours, peer } = medianRound(...timeRuns(folders, rounds, flags, { expectFailure: true }));
  return { work: `${work}, against \`test.each\``, ours, peer, unit: "ms", atMost: 1.3 };
}

export default function* failingRuns() {
  yield compare("300 failing cases among 5,000 in YAML, in colour", projects("yaml", 5000, 300), 21, ["--colors"]);
  for (const format of ["csv", "yaml"]) {
    yield compare(`10,000 failing cases from ${format.toUpperCase()}`, projects(format, 10_000, 10_000), 5);
  }
}
