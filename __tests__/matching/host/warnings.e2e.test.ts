import { rightCode, slips } from "../../failures/warning-cases";

const ODD = 'const beOdd = defineMatcher.value("beOdd", () => ({ match: (n) => n % 2 === 1 }));';
const ONE = 'const beOne = defineMatcher.value("beOne", () => ({ match: async (n) => n === 1 }));';
const SIZED = 'const haveSize = defineMatcher.value("haveSize", (size) => ({';

includeExamples(slips, [
  [
    "a dropped checkAsync that held",
    [
      ONE,
      'const beOnes = defineMatcher.value("beOnes", () => ({ match: ([a, b], { checkAsync }) =>',
      "  checkAsync(a, beOne()) && //!",
      "  checkAsync(b, beOne()) }));",
      'it("t", () => expect([1, 1]).to(beOnes()));',
    ],
    "The `match` hook of beOnes dropped the result of a `checkAsync`. A promise counts as true",
  ],
  [
    "what a matcher itself finds",
    [
      SIZED,
      '  match: (list, { warn }) => (warn("The size is left out.", "Give one."), true) })); //!',
      'it("t", () => expect([]).to(haveSize()));',
    ],
    "The size is left out.\nGive one.",
  ],
  [
    "a matcher under .not.toBe",
    [ODD, 'it("t", () => expect(3).not.toBe(beOdd())); //!'],
    'never runs the matcher "be odd" and passes for any value.\nWrite .not.to(matcher).',
  ],
  [
    "a matcher under .not.toContain",
    [ODD, 'it("t", () => expect([3]).not.toContain(beOdd())); //!'],
    "Write .not.toContainEqual(matcher).",
  ],
  [
    "an uncalled maker in a negated equality",
    [ODD, 'it("t", () => expect({ n: 3 }).not.toEqual({ n: beOdd })); //!'],
    "Call the maker",
  ],
]);

includeExamples(rightCode, [
  [
    "checks that are awaited, returned or synchronous",
    [
      ODD,
      ONE,
      'const fit = defineMatcher.value("fit", () => ({ match: async (n, { checkAsync }) =>',
      "  checkAsync(n, beOdd()) && (await checkAsync(n, beOne())) && checkAsync(n, beOne()) }));",
      'it("t", () => expect(1).to(fit()));',
    ],
  ],
  [
    "two matchers compared by identity",
    [ODD, 'it("t", () => { expect(beOdd()).not.toBe(beOdd()); expect([beOdd()]).not.toContain(beOdd()); });'],
  ],
  [
    "a revoked proxy",
    [
      "const { proxy, revoke } = Proxy.revocable({}, {}); revoke();",
      'it("t", () => { require("jest-behaves"); expect(1).not.toBe(proxy); });',
    ],
  ],
  ["two makers compared", [ODD, ONE, 'it("t", () => expect({ maker: beOne }).not.toEqual({ maker: beOdd }));']],
  [
    "a called maker in a negated equality",
    [ODD, 'it("t", () => expect({ n: 4 }).not.toEqual({ n: beOdd(), f() {} }));'],
  ],
]);
