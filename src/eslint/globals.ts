/** The names that `jest-behaves/setup` makes global. */
export const LIBRARY_GLOBALS: ReadonlySet<string> = new Set([
  "sharedExamples",
  "sharedContext",
  "itBehavesLike",
  "includeExamples",
  "includeContext",
  "customize",
  "given",
  "subject",
  "defineMatcher",
  "specify",
  "itIsExpected",
  "where",
  "lazy",
  "scenarios",
  "specDsl",
  "doctest",
]);

/** Jest's globals, each with the kind of function that it is. */
export const JEST_GLOBALS: ReadonlyMap<string, string> = new Map([
  ...["describe", "fdescribe", "xdescribe"].map((name) => [name, "describe"] as const),
  ...["it", "fit", "xit", "test", "xtest"].map((name) => [name, "it"] as const),
  ...["beforeAll", "beforeEach", "afterEach", "afterAll"].map((name) => [name, "hook"] as const),
  ["expect", "expect"],
  ["jest", "jest"],
]);
