import { testRule } from "../linting";

testRule("no-standalone-expect", {
  right: [
    "sharedExamples('a', () => { it('b', () => expect(1).toBe(1)); afterEach(() => expect(1).toBe(1)); });",
    "sharedExamples('a', () => { const check = () => expect(1).toBe(1); myTest('b', () => expect(1).toBe(1)); });",
    "sharedExamples('a', () => { given('b', () => expect(1).toBe(1)); specify(1).toEqual(expect.any(Number)); });",
    "where([{}]).it(() => [1].forEach((n) => expect(n).toBe(1)));",
    "describe('is for eslint-plugin-jest', () => { expect(1).toBe(1); });",
  ],
  wrong: [
    [
      "sharedExamples('a', () => { «expect(1)».toBe(1); })",
      "This `expect` runs while Jest collects tests, and belongs to none of them. Move it into an `it`.",
    ],
    ["sharedContext('a', () => { «expect.assertions(1)»; })", "standalone"],
    ["sharedExamples('a', () => { describe('b', () => { [1].forEach((n) => «expect(n)».toBe(1)); }); })", "standalone"],
    ["function body() { «expect(1)».toBe(1); } sharedExamples('a', body)", "standalone"],
    ["where([{}]).describe(() => «expect(1)».toBe(1))", "standalone"],
    ["customize(() => «expect(1)».toBe(1))", "standalone"],
    ["const words = specDsl({ contexts: { up() {} } }); words.up(() => «expect(1)».toBe(1))", "standalone"],
  ],
});

testRule("no-identical-title", {
  right: [
    "sharedExamples('a', () => it('b', f)); sharedExamples('c', () => it('b', f)); it('b', f);",
    "sharedExamples('a', () => { it('b', f); describe('b', () => it('b', f)); });",
    "sharedExamples('a', (isSync) => { if (isSync) it('b', f); else { it('b', f); } });",
    "sharedExamples('a', () => { it.each([1])('%i', f); it.each([2])('%i', f); it(`${1}`, f); it(`${1}`, f); });",
    "it('is for eslint-plugin-jest', f); it('is for eslint-plugin-jest', f);",
  ],
  wrong: [
    [
      "sharedExamples('a', () => { it('b', f); test.failing(«`b`», f); })",
      "This block already has a test with this title. Give each a title of its own.",
    ],
    ["where([{}]).describe(() => { describe('b', f); describe(«'b'», f); })", "repeated"],
    ["customize(() => describe('a', () => { it('b', f); it(«'b'», f); }))", "repeated"],
  ],
});

testRule("expect-expect", {
  prelude: `
import { aggregateFailures } from "jest-behaves";
import { expect as see } from "@jest/globals";
import { equal } from "node:assert";
const table = where([{ n: 1 }]);`,
  options: [{ assertFunctionNames: ["td.verify", "see*"] }],
  right: [
    "table.it(({ n }) => expect(n).toBe(1)); table.it('a', async () => { await f(() => see(1).toBe(1)); });",
    "table.it(() => aggregateFailures((soft) => soft(1).toBe(1))); table.it(imported); table.describe(() => {});",
    "table.it(() => equal(1, 1)); table.it(() => assert.ok(1)); table.it(() => fc.assert(f));",
    "table.it(() => expectValid(1)); table.it(() => request(app).get('/').expect(200));",
    "table.it(() => td.verify(1)); table.it(() => seeText('a')); table.it(() => { if (f()) throw new Error(); });",
    "function check(n) { expect(n).toBe(1); } table.it(() => check(1)); table.it(() => [1].forEach(check));",
    "defineMatcher('toPass', (check) => ({ assert: (value) => check(value) }));",
    "specDsl({ contexts: { up() {} }, expectations: { isUp: () => expect(1).toBe(1), imported } });",
  ],
  wrong: [
    [
      "table.«it»(({ n }) => { Math.abs(n); })",
      "This test has no assertion, so it passes unless it throws. " +
        "Add an `expect`, or list the helper that asserts in the option `assertFunctionNames`.",
    ],
    ["table.it.«concurrent»('a', async ({ n }) => n === 1, 100)", "noAssertion"],
    ["table.«it»(() => tdxverify(expected))", "noAssertion"],
    ["table.«it»(() => expected.sort())", "noAssertion"],
    ["const again = () => again(); table.«it»(again)", "noAssertion"],
    ["specDsl({ expectations: { «isUp»() { f(); } } })", "noAssertion"],
    ["defineMatcher('toBeUp', () => ({ assert: «(it) => { it.isUp; }» }))", "noAssertion"],
  ],
});

const wrap = (text: string): [string, string] => ["wrap", `customize(${text})`];

testRule("require-customize", {
  right: [
    "itBehavesLike('a', customize(() => given('b', f))); itBehavesLike('a', () => new Map(), () => subject());",
    "itBehavesLike('a', () => given.get('b')); itBehavesLike('a', () => () => it('b', f));",
    "itBehavesLike('a', () => given('b', f), 1); itBehavesLike('a', (it) => it('b'));",
    "sharedExamples('a', (more) => { describe('b', () => more()); }); itBehavesLike('a', () => it('c', f));",
    "const group = sharedExamples('a', (more) => describe('b', more)); includeExamples(group, () => it('c', f));",
    "sharedExamples('a', (...rest) => f(...rest)); itBehavesLike('a', () => it('c', f));",
  ],
  wrong: [
    [
      "itBehavesLike('a', «() => { given('b', f); }»)",
      "This function declares values, hooks or tests, but the group gets it as an ordinary argument. " +
        "Wrap it in `customize(...)` to have it run.",
      wrap("() => { given('b', f); }"),
    ],
    ["includeContext('a', 1, «() => beforeEach(f)»)", "bare", wrap("() => beforeEach(f)")],
    ["includeExamples('a', «() => itIsExpected.toBe(1)»)", "bare", wrap("() => itIsExpected.toBe(1)")],
    ["where([{}]).itBehavesLike('a', «() => subject(f)»)", "bare", wrap("() => subject(f)")],
    ["function more() { it('b', f); } itBehavesLike('a', «more»)", "bare", wrap("more")],
    [
      "sharedExamples('a', (make) => it('b', () => make())); itBehavesLike('a', «() => it('c')»)",
      "bare",
      wrap("() => it('c')"),
    ],
    [
      "import { itBehavesLike, mark } from 'jest-behaves'; itBehavesLike('a', «() => mark.skip()»)",
      "bare",
      [
        "wrap",
        [
          ", mark } from 'jest-behaves'; itBehavesLike('a', () => mark.skip())",
          ", customize, mark } from 'jest-behaves'; itBehavesLike('a', customize(() => mark.skip()))",
        ],
      ],
    ],
    [
      "import { customize as c } from 'jest-behaves'; itBehavesLike('a', «() => it('b')»)",
      "bare",
      ["wrap", "c(() => it('b'))"],
    ],
    [
      "import * as b from 'jest-behaves'; b.itBehavesLike('a', «() => it('b')»)",
      "bare",
      ["wrap", "b.customize(() => it('b'))"],
    ],
  ],
});

testRule("valid-one-liner", {
  prelude: "import { its } from 'jest-behaves';",
  right: [
    "specify(1).toBe(1); itIsExpected.not.toBe(1); its('a').resolves.toBe(1);",
    "const one = specify(1); one.toBe(1); const negated = () => itIsExpected.not; f(specify);",
    "specify(() => f()).toThrow(); specify(() => f()).rejects.toBe(1); specify(lazy(() => 1)).toBe(1);",
    "function own(specify) { specify('a', f); }",
  ],
  wrong: [
    [
      "«specify(1)»;",
      "This one-liner has no matcher, so it declares no test. End it with a call such as `.toEqual(3)`.",
      ["addMatcher", "specify(1).toBeDefined()"],
    ],
    ["«itIsExpected.not»;", "noMatcher", ["addMatcher", "itIsExpected.not.toBeDefined()"]],
    ["describe('a', () => «its('b')»)", "noMatcher", ["addMatcher", "its('b').toBeDefined()"]],
    ["specify(«() => cart().size»).toBeDefined()", "thunk"],
    ["«specify('a title', f)»;", "titled"],
    ["«itIsExpected.toBeTruthy»;", "notCalled", ["call", "itIsExpected.toBeTruthy()"]],
  ],
});

testRule("valid-group", {
  prelude: "sharedExamples('a', (make, size) => it('b', () => expect(make().size).toBe(size)));",
  right: [
    "itBehavesLike('a', f, 1); itBehavesLike('a', f, undefined, customize(f)); itBehavesLike('a', ...args);",
    "itBehavesLike('a', f, {}); sharedContext('c', (...args) => f(args)); includeContext('c', {}, {});",
    "itBehavesLike('imported'); where([{}]).itBehavesLike('a');",
    "sharedContext('c', (n = 1) => n.a); includeContext('c'); sharedContext('d', (n) => n?.a); includeContext('d');",
    "sharedContext('c', (n) => { if (n) n(); }); includeContext('c'); sharedContext('d', (n) => f(n)); includeContext('d');",
    "const { up } = specDsl({ contexts: { up() {} } }); up(async () => 1, () => {});",
  ],
  wrong: [
    [
      "«itBehavesLike('a')»",
      "This group needs the argument `make`, which is `undefined` here. Pass it, or give it a default.",
    ],
    ["«includeExamples('a', f, customize(f))»", "missing"],
    ["itBehavesLike('a', f, 1, «{ role: 'admin' }»)", "extra"],
    ["sharedContext('c', «async () => {}»)", "async"],
    ["customize('label', «async function () {}»)", "async"],
    ["where([{}]).describe(«async () => {}»)", "async"],
  ],
});
