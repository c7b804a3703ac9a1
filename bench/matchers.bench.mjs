import { makeProject, runJest } from "./support/measure.mjs";

const helpers = `
  const record = (id) => ({ id, name: "user " + id, tags: ["a", "b"], address: { zip: id % 97 } });
  const records = (length, idOf = (at) => at) => Array.from({ length }, (_, at) => record(idOf(at)));
  // 7,919 is prime, so this visits every index once.
  const shuffled = (list) => list.map((_, at) => list[(at * 7919) % list.length]);
`;

const dsl = `
  defineMatcher("toBeMultipleOf", (factor) => ({ match: (n) => n % factor === 0 }));
  expect.extend({
    toBeDivisibleBy(n, factor) {
      const pass = n % factor === 0;
      return { pass, message: () => "Expected " + n + (pass ? " not" : "") + " to be divisible by " + factor };
    },
  });
  const repeat = (work) => () => { for (let at = 0; at < 200; at++) work(at * 3); };
  it("passes", () => report(race({
    ours: repeat((n) => expect(n).toBeMultipleOf(3)),
    peer: repeat((n) => expect(n).toBeDivisibleBy(3)),
  }, 301)));
`;

const inOrder = `${helpers}
  const [received, ordered] = [records(20000), records(20000)];
  const expected = shuffled(ordered);
  it("passes", () => report(race({
    ours: () => expect(received).toContainExactly(expected),
    peer: () => expect(received).toEqual(ordered),
  })));
`;

// The peer takes so long that it runs once, without a warm-up.
const extended = `${helpers}
  expect.extend({ toIncludeSameMembers: require("jest-extended").toIncludeSameMembers });
  const [received, expected] = [records(5000), shuffled(records(5000))];
  it("passes", () => {
    report(race({ ours: () => expect(received).toContainExactly(expected) }));
    const start = performance.now();
    expect(received).toIncludeSameMembers(expected);
    report({ peer: performance.now() - start });
  });
`;

/** How to make the two sides for a `size`, and whether they match. */
const SHAPES = {
  "distinct objects": ["records(size)", "records(size)", true],
  "repeats of 3 objects": ["records(size, (at) => at % 3)", "records(size, (at) => at % 3)", true],
  "repeats in the wrong numbers, failing": ["records(size, (at) => at % 2)", "records(size, (at) => at % 3)", false],
  "objects that all differ, failing": ["records(size)", "records(size, (at) => at + size)", false],
  "objects that hold a matcher": [
    "records(size)",
    "records(size).map((r) => ({ ...r, name: expect.any(String) }))",
    true,
  ],
};

const growth = (size, [received, expected, matches]) => `${helpers}
  const size = ${size};
  const [received, expected] = [${received}, shuffled(${expected})];
  const check = () => expect(received).toContainExactly(expected);
  it("grows", () => report(race({ taken: ${matches ? "check" : '() => expect(check).toThrow("Missing:")'} }, 3)));
`;

const measure = (source) => runJest(makeProject({ "a.test.js": source }));

function contest(work, source, target) {
  const { ours, peer } = measure(source);
  return { work, ours, peer, unit: "ms", ...target };
}

export default function* results() {
  yield contest("200 passing DSL matchers, against `expect.extend`", dsl, { atMost: 1.05 });
  yield contest("`toContainExactly` on 20,000 shuffled objects, against `toEqual` in order", inOrder, { atMost: 1.5 });
  // Ten times the items: a linear cost gives about 10, and a quadratic one 100.
  for (const [name, shape] of Object.entries(SHAPES)) {
    const [large, small] = [50_000, 5000].map((size) => measure(growth(size, shape)));
    const work = `\`toContainExactly\` on 50,000 ${name}, against 5,000`;
    yield { work, ours: large.taken, peer: small.taken, unit: "ms", atMost: 20 };
    yield { work: "The same, peak memory", ours: large.peakMiB, peer: small.peakMiB, unit: "MiB", atMost: 10 };
  }
  yield contest("`toContainExactly` on 5,000 objects, against `toIncludeSameMembers`", extended, { timesFaster: 300 });
}
