import fc from "fast-check";

const THROWN = [
  'new Error("plain")',
  '"text"',
  "null",
  "undefined",
  "7",
  '{ code: "object" }',
  '{ message: "only a message" }',
  'Object.freeze(new RangeError("frozen"))',
  'new Error("outer", { cause: new Error("inner") })',
  'new AggregateError([new Error("one")], "many")',
  'new (class Hidden extends Error { #n = 1; get n() { return this.#n; } })("private")',
  "SHARED",
];

const action = fc.oneof(
  { weight: 4, arbitrary: fc.constant("expect(1).toBe(1);") },
  fc.constantFrom(
    "expect([1]).toEqual([2]);",
    'require("node:assert").strictEqual(1, 2);',
    "expect(again()).toBe(true);",
    "expect(typeof this).toBe('object');",
  ),
  fc.constantFrom(...THROWN).map((thrown) => `throw ${thrown};`),
);

/** These go through state that all of a file's tests share, so concurrent tests would race for it. */
const serialAction = fc.constantFrom(
  "expect.assertions(2);",
  "expect.hasAssertions();",
  "expect(1).toMatchSnapshot();",
);

const HANGS = ["function () { $; return new Promise(() => {}); }", "function (done) { $; }"];
const FORMS = [
  "function () { $ }",
  "async function () { await null; $ }",
  "function () { return Promise.resolve().then(() => { $ }); }",
  "function () { $; return 1; }",
  "function (done) { $; done(); }",
  'function (done) { $; done("a reason"); }',
  "function (done) { $; done(); done(); }",
  "async function (done) { done(); }",
  "function* () { yield Promise.resolve(); $ }",
  "function* () { yield (function* () { $ })(); }",
  "function* () { expect(yield [Promise.resolve(1)]).toEqual([1]); $ }",
];

/** A function and, for one that hangs, its timeout. `@` stands for its number. */
const callable = (actions: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...FORMS) }, fc.constantFrom(...HANGS)), actions)
    .map(([form, code]) => {
      const filled = form.replace("$", () => code.replace("again()", "again(@)")).replace("{", "{ note(@);");
      return HANGS.includes(form) ? `${filled}, 15` : filled;
    });

const hook = fc
  .tuple(
    fc.constantFrom("beforeAll", "beforeEach", "afterEach", "afterAll"),
    fc.oneof({ weight: 3, arbitrary: fc.constant("() => { note(@); }") }, callable(action)),
  )
  .map(([type, body]) => `${type}(${body});`);

function suite(isConcurrent: boolean) {
  const serial = ["test", "test", "test", "test.failing", "test.skip", "test.each([[]])"];
  const concurrent = ["test.concurrent", "test.concurrent", "test.concurrent.failing", "test.concurrent.each([[]])"];
  const test = fc
    .tuple(
      fc.constantFrom(...serial, ...(isConcurrent ? concurrent : [])),
      callable(isConcurrent ? action : fc.oneof({ weight: 4, arbitrary: action }, serialAction)),
    )
    .map(([call, body]) => `${call}("test @", ${body});`);
  const block = fc
    .tuple(fc.array(hook, { maxLength: 2 }), fc.array(test, { minLength: 2, maxLength: 5 }))
    .map(([hooks, tests]) => ['describe("block @", () => {', ...hooks, ...tests, "});"]);
  return fc.array(block, { minLength: 4, maxLength: 5 }).map((blocks) => blocks.flat());
}

const RETRIES = [
  "",
  "jest.retryTimes(1);",
  "jest.retryTimes(2, { logErrorsBeforeRetry: true });",
  "jest.retryTimes(1, { retryImmediately: true });",
  "jest.retryTimes(1, { waitBeforeRetry: 1 });",
  "jest.retryTimes(1, { entireDescribe: true });",
];

const HEAD = `const SHARED = new Error("shared"); const notes = [];
const note = (n) => { notes.push(n); require("fs").writeFileSync(__filename + ".json", JSON.stringify(notes)); };
const again = (n) => notes.filter((each) => each === n).length > 1;`;

/** Seeded files of plain tests: for each way to retry, a serial one and one with concurrent tests. */
export function plainSuites(seed: number) {
  return [false, true].flatMap((isConcurrent) =>
    fc.sample(suite(isConcurrent), { seed, numRuns: RETRIES.length }).map((lines, index) => ({
      name: `${isConcurrent ? "concurrent" : "serial"}-${index}.test.js`,
      isConcurrent,
      source: [HEAD, RETRIES[index], ...lines.map((line, number) => line.replaceAll("@", String(number)))].join("\n"),
    })),
  );
}
