import path from "node:path";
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

/** `toContainExactly` on shuffled items, against `toEqual` on the same items in order. */
const unordered = (size, items, options = "{}", disorder = "(item) => item") => `${helpers}
  const size = ${size};
  const [received, ordered] = [records(size), ${items}];
  const expected = shuffled(ordered).map(${disorder});
  it("passes", () => report(race({
    ours: () => expect(received).toContainExactly(expected, ${options}),
    peer: () => expect(received).toEqual(ordered),
  })));
`;

const CONTAINING = "records(size).map(({ id }) => expect.objectContaining({ id }))";
const DEEP = ["records(size)", "{ deep: true }", "(item) => ({ ...item, tags: item.tags.toReversed() })"];

const failing = (differs) => `${helpers}
  const [received, expected] = [records(20000), shuffled(records(20000))];
  const wrong = expected.map((item) => (${differs} ? { ...item, address: { zip: -1 } } : item));
  it("fails", () => report(race({
    ours: () => expect(() => expect(received).toContainExactly(wrong)).toThrow("address.zip: "),
    peer: () => expect(received).toContainExactly(expected),
  })));
`;

// Both contestants run in one process, since two processes differ by more than the target allows.
const plainEquality = (value, times) => `${helpers}
  const registry = globalThis[Symbol.for("$$jest-matchers-object")];
  // What one more registered name costs every expect() is measured with the setup entry.
  const names = Object.keys(registry.matchers);
  const stateNow = () => ({
    matchers: Object.create(null, Object.fromEntries(names.map((name) => [name, Object.getOwnPropertyDescriptor(registry.matchers, name)]))),
    customEqualityTesters: [...registry.customEqualityTesters],
  });
  const without = stateNow();
  const { given, matchers } = require("jest-behaves");
  given("unused", () => matchers.beNull());
  matchers.beNull();
  const loaded = stateNow();
  const [received, expected] = [${value}, ${value}];
  const under = (state) => () => {
    Object.assign(registry, state);
    for (let at = 0; at < ${times}; at++) expect(received).toEqual(expected);
  };
  it("passes", () => report(race({ ours: under(loaded), peer: under(without) }, 301)));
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
  for (const [name, ...shape] of [
    ["`expect.objectContaining({ id })`", CONTAINING],
    ["objects with `{ deep: true }`", ...DEEP],
  ]) {
    for (const size of [2000, 20_000]) {
      const work = `\`toContainExactly\` on ${size.toLocaleString("en-US")} shuffled ${name}, against \`toEqual\` in order`;
      yield contest(work, unordered(size, ...shape), { atMost: 3 });
    }
  }
  for (const [name, differs] of [
    ["10", "item.id % 2000 === 0"],
    ["all", "true"],
  ]) {
    const work = `A failing \`toContainExactly\` on 20,000 objects, ${name} of them near misses, against a passing one`;
    yield contest(work, failing(differs), { atMost: 3 });
  }
  for (const [name, value, times] of [
    ["200 passing `toEqual` of one object", "record(1)", 200],
    ["A passing `toEqual` of 500 objects", "records(500)", 1],
  ]) {
    const { ours, peer } = runJest(
      makeProject(
        { "a.test.js": plainEquality(value, times) },
        { setupFiles: [path.join(import.meta.dirname, "support/race.cjs")] },
      ),
    );
    yield { work: `${name}, with the library against without`, ours, peer, unit: "ms", atMost: 1.02 };
  }
  // Ten times the items: a linear cost gives about 10, and a quadratic one 100.
  for (const [name, shape] of Object.entries(SHAPES)) {
    const [large, small] = [50_000, 5000].map((size) => measure(growth(size, shape)));
    const work = `\`toContainExactly\` on 50,000 ${name}, against 5,000`;
    yield { work, ours: large.taken, peer: small.taken, unit: "ms", atMost: 20 };
    yield { work: "The same, peak memory", ours: large.peakMiB, peer: small.peakMiB, unit: "MiB", atMost: 10 };
  }
  yield contest("`toContainExactly` on 5,000 objects, against `toIncludeSameMembers`", extended, { timesFaster: 300 });
}
