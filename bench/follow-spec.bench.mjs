import { makeProject, runJest } from "./support/measure.mjs";

const SUBJECTS = {
  numbers: "(a, b) => a + b",
  objects: '(a, b) => ({ sum: a + b, terms: [a, b], label: "sum " + a })',
};

function race(subject) {
  const source = `
    const subject = ${subject};
    const rows = Array.from({ length: 10000 }, (_, a) => ({ input: [a, 1], output: subject(a, 1) }));
    test("race", () => {
      report(race({
        ours: () => expect(subject).toFollowSpec(rows),
        peer() { for (const { input, output } of rows) expect(subject(...input)).toEqual(output); },
      }, 5));
    });`;
  return runJest(makeProject({ "a.test.js": source }));
}

export default function* followSpec() {
  for (const [results, subject] of Object.entries(SUBJECTS)) {
    const { ours, peer } = race(subject);
    const work = `\`toFollowSpec\` on 10,000 rows of ${results}, against a loop of \`expect().toEqual()\``;
    yield { work, ours, peer, unit: "ms", timesFaster: 25 };
  }
}
