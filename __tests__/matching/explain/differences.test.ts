import { defineMatcher, matchers } from "jest-behaves";
import { reasonFrom } from "../reason";

const resemble = defineMatcher.value("resemble", (expected: unknown) => ({
  match: (value, { check }) => check(value, expected),
}));
const differ = defineMatcher.value("differ", (expected: unknown) => ({
  match: () => false,
  diff: (actual) => ({ expected, actual }),
}));

it("shows no matcher that holds in the diff of two maps, and survives a map beside a record", () => {
  const expected = new Map<string, unknown>([
    ["held", matchers.be(1)],
    ["other", 2],
  ]);
  const changedIn = (actual: unknown) => reasonFrom(() => expect(actual).to(differ(expected))).match(/^[-+] {3}.*/gm);
  expect(
    changedIn(
      new Map([
        ["held", 1],
        ["other", 3],
      ]),
    ),
  ).toEqual(['-   "other" => 2,', '+   "other" => 3,']);
  expect(reasonFrom(() => expect({}).to(differ(expected)))).toContain("+ Object {}");
  expect(reasonFrom(() => expect(expected).to(differ({})))).toContain("- Object {}");
});

it("blames a container of Jest's only where it fails", () => {
  const wanted = { held: expect.arrayContaining([1]), missed: expect.arrayContaining([3]) };
  const reason = reasonFrom(() => expect({ held: [1], missed: [1] }).to(resemble(wanted)));
  expect(reason.match(/\b(held|missed): Expected/g)).toEqual(["missed: Expected"]);
});

it("finds the path in very deep data without running out of stack", () => {
  const nested = (leaf: number) => Array.from({ length: 150 }).reduce((inner) => [inner], leaf);
  expect(reasonFrom(() => expect(nested(1)).to(resemble(nested(2))))).toMatch(/Expected \[+.* to equal \[/);
});

it("blames a field under a symbol, unless equality passes over it", () => {
  const [shown, hidden] = [Symbol("shown"), Symbol("hidden")];
  const holding = (n: number) => Object.defineProperty({ [shown]: n }, hidden, { value: n });
  const reason = reasonFrom(() => expect(holding(1)).to(resemble(holding(2))));
  expect(reason).toMatch(/Symbol\(shown\)\]: Expected 1 to equal 2$/);
  expect(reason).not.toContain("hidden");
});
