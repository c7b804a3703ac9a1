import { rightCode, slips } from "../failures/warning-cases";

const START = [
  'const { not } = require("jest-behaves");',
  'const { change } = require("jest-behaves/matchers");',
  'const cart = given("cart", () => []);',
  'const size = given("size", () => cart().length);',
  'const signal = Object.assign(() => 1, { [Symbol("SIGNAL")]: {} });',
  'const users = [{ name: "b" }, { name: "a" }];',
];
const inTest = (line: string) => [...START, 'it("t", () => {', line, "});"];
const slip = (what: string, line: string, message: string): [string, string[], string] => [
  what,
  inTest(`${line} //!`),
  message,
];
const right = (what: string, line: string): [string, string[]] => [what, inTest(line)];

// prettier-ignore
includeExamples(slips, [
  slip("a lazy primitive as the reader", "expect(() => cart().push(1)).not.to(change(size));", "The lazy value size is computed once in a test"),
  slip("the same under not(...)", "expect(() => cart().push(1)).to(not(change(size)));", "can never see a change"),
  slip("the same with by(0)", "expect(() => cart().push(1)).to(change(size).by(0));", "can never see a change"),
  slip("an uncalled handle", "expect(() => cart().push(1)).not.to(change(() => cart));", "Call it, as in change(() => cart())."),
  slip("uncalled handles in a literal", "expect(() => cart().push(1)).not.to(change(() => ({ cart, size })));", "the lazy value cart without calling it"),
  slip("an uncalled signal", "expect(() => {}).not.to(change(() => signal));", "gives a signal without calling it"),
  slip("a misspelt key", 'expect(users).toBeCorrectlySorted({ by: (user) => user.nmae, nulls: "last" });', "Every key that toBeCorrectlySorted compared is undefined"),
  slip("a comparator as by", "expect(users).toBeCorrectlySorted({ by: (a, b) => (a.name > b?.name ? 1 : -1) });", "Pass it as `compare`."),
  slip("a collator as by", 'expect(["b", "a"]).toBeCorrectlySorted({ by: new Intl.Collator("en").compare });', "Pass it as `compare`."),
  slip("a compare that is never positive", "expect([2, 1]).toBeCorrectlySorted({ compare: (a, b) => (a < b ? -1 : 0) });", "returns zero for two items that are out of order"),
]);

// prettier-ignore
includeExamples(rightCode, [
  right("a lazy object as the reader", "expect(() => cart().length).not.to(change(cart));"),
  right("a value that stays unset", "expect(() => {}).not.to(change(() => cart().owner));"),
  right("a function that stays in place", "expect(() => {}).not.to(change(() => Math.random));"),
  right("a store that holds a signal", "expect(() => {}).not.to(change(() => ({ signal, n: 1 })));"),
  right("a signal that is replaced", "let it = signal; expect(() => (it = size)).to(change(() => it));"),
  right("keys that are all null", 'expect([{ at: null }, { at: null }]).toBeCorrectlySorted({ by: "at", nulls: "last" });'),
  right("one key of two that is unset", 'expect([{ n: 1 }, { n: 2 }]).toBeCorrectlySorted({ by: [(row) => row.pinned, "n"], nulls: "last" });'),
  right("a key function with two parameters", 'expect(["-1", "1", "10"]).toBeCorrectlySorted({ by: parseInt });'),
  right("one that ignores its second", "expect([-1, 1]).toBeCorrectlySorted({ by: (n, _index) => n });"),
  right("true ties", "expect([1, 1, 2]).toBeCorrectlySorted({ compare: (a, b) => a - b });"),
  right("a compare that is never negative, on items in order", "expect([1, 2]).toBeCorrectlySorted({ compare: (a, b) => (a > b ? 1 : 0) });"),
]);
