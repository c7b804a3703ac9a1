import { testRule } from "../linting";

testRule("no-ignored-matcher", {
  prelude: `
import { matchers } from "jest-behaves";
import { beWithin, change } from "jest-behaves/matchers";
const beOdd = defineMatcher("toBeOdd", f);`,
  right: [
    "it('a', () => expect(1).to(beOdd().and(matchers.be(1))));",
    "expect(1).to(isStrict && beOdd()); expect(1).to(wanted || beOdd()); beOdd().describe() || 'a';",
    "it('a', () => expect(() => { beWithin(-1); }).toThrow()); expect(1).not.toEqual(beOdd());",
  ],
  wrong: [
    [
      "expect(1).to(«beOdd() && matchers.be(1)»)",
      "`&&` picks one of the two matchers, and drops the other. Combine them with `.and(...)`.",
      ["combine", "beOdd().and(matchers.be(1))"],
    ],
    ["const near = beWithin(1).of(2); f(«near || beOdd()»)", "operator", ["combine", "near.or(beOdd())"]],
    ["it('a', () => { «change(f).by(1)»; })", "dropped"],
    ["where([{}]).it(() => «beOdd()»)", "dropped"],
    ["expect(1).not.toBe(«beOdd()»)", "identity"],
    ["expect([1]).not.toContain(«beOdd()»)", "identity"],
  ],
});

const matching = (match: string) => `defineMatcher("toBeA", () => ({ match: ${match} }))`;

testRule("no-ignored-check", {
  right: [
    "(a, { check, mismatch }) => check(a, 1) && (a.b || mismatch('why'))",
    "(a, { mismatch }) => { if (a) { mismatch('why'); return false; } return true; }",
    "(a, { mismatch }) => { a.forEach((b) => { mismatch(b); }); return a.length === 0; }",
    "(a, { print }) => { print(a); check(a); return true; }",
    "({ check }, context) => { check(); return true; }",
  ].map(matching),
  wrong: [
    [
      matching("(a, { mismatch }) => { if (a) «mismatch('why');» return true; }"),
      "`mismatch` only notes a reason: the verdict is what `match` returns. Return this result, or combine it with `&&`.",
      ["addReturn", "return mismatch('why');"],
    ],
    [matching("(a, { check: holds }) => { «holds(a.b, 1);» return holds(a.c, 1); }"), "ignored"],
    [matching("async (a, context) => { «await context.checkAsync(a, 1);» return true; }"), "ignored"],
    [matching("(a, { mismatch }) => { a.forEach((b) => { «mismatch(b);» }); return true; }"), "ignored"],
  ],
});

testRule("valid-matcher", {
  right: [
    "defineMatcher('toBeAbove', (limit) => ({ match: (n, context) => n > limit || context.mismatch('why') }));",
    "defineMatcher('toGive', (verdict) => ({ match: () => verdict, description: () => verdict + '' }));",
    "defineMatcher('toGo', (way) => ({ match: () => way === 'up' })); defineMatcher('toBeA', () => ({ ...base, diff }));",
    "defineMatcher('toBeA', (a) => hooksFor(a)); defineMatcher('toBeB', (b) => b && hooks);",
    matching("(a) => a.filter(f).length > 0 && a.map(f).every(g)"),
    matching("(a) => expect.any(Number).asymmetricMatch(a)"),
    "defineMatcher('bePaid', f); expect(1).bePaid(); defineMatcher.value('beNull', f); expect(1).toBeNull();",
    "import { asExtension } from 'jest-behaves'; const bePaid = defineMatcher('bePaid', f); expect.extend(asExtension({ bePaid })); expect(1).toBePaid();",
  ],
  wrong: [
    [
      "defineMatcher('toBeEven', (n) => «n % 2 === 0»)",
      "The outer function must return the matcher's hooks, not a verdict. Write `(...args) => ({ match: (received) => ... })`.",
    ],
    ["defineMatcher('toTotal', (cart, total) => ({ match: «() => cart.total === total» }))", "noReceived"],
    ["defineMatcher('toBeWhole', (n) => ({ match: «() => Number.isInteger(n)» }))", "noReceived"],
    [
      matching("(a) => «expect(a.late).not.toBe(0)»"),
      "`match` must return true or false, and this gives `undefined`. To check with `expect`, name the hook `assert`.",
    ],
    [matching("(a) => { return «a.guests.filter(f)»; }"), "notBoolean"],
    [
      "defineMatcher(«'bePaid'», f); it('a', () => expect(1).not.toBePaid());",
      'This file calls `toBePaid`, which this does not define. Write `defineMatcher("toBePaid", ...)`.',
    ],
    ["defineMatcher('toBeEven', (n) => ({ match: «() => n % 2 !== 1» }))", "noReceived"],
    ["defineMatcher('toBeA', () => ({ match: (a) => («{ pass: a }») }))", "result"],
    ["defineMatcher('toBeA', () => ({ «matches: f» }))", "This matcher has no `match` hook. Is this one misspelt?"],
    ["defineMatcher.value('beAbove', () => ({ match: (n, limit) => n > «limit» }))", "context"],
  ],
});
